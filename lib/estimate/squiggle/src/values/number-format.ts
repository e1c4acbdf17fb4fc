import { shortened } from "@ogive/estimate-text";
import { type FormatSpecifier, format, formatSpecifier } from "d3-format";

/** D3 pads to any width, at any cost in time and memory. */
const WIDEST = 999;

function parsed(specifier: string): FormatSpecifier | undefined {
  try {
    return formatSpecifier(specifier);
  } catch {
    return undefined;
  }
}

/** The function that writes numbers as one of D3's format specifiers asks. */
export function numberFormat(specifier: string): (x: number) => string {
  const fields = parsed(specifier);
  if (fields && (fields.width ?? 0) <= WIDEST) return format(specifier);
  throw new RangeError(`"${shortened(specifier)}" is not a number format such as ",.2f" or ".1%"`);
}
