// The figures of a report, as lines of text.

/** What a report lists, by label: numbers, lists of them, or further figures on one line. */
export interface Figures {
  [label: string]: number | number[] | Figures;
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

/** To `digits` decimals, with an exponent where that would leave only zeros. */
function decimal(value: number, digits: number): string {
  const isSmall = value !== 0 && Math.abs(value) < 10 ** -digits;
  return isSmall ? value.toExponential(digits) : value.toFixed(digits);
}

/** The number that has this logarithm, which may be too small for a double. */
function fromLogarithm(logarithm: number, digits: number): string {
  const exponent = logarithm / Math.LN10;
  const [mantissa, carry] = (10 ** (exponent % 1)).toExponential(digits).split("e");
  return `${mantissa}e${Math.trunc(exponent) + Number(carry)}`;
}

/** A `logPValue` has no line. It gives the `pValue` beside it where that has underflowed. */
export function linesOf({ logPValue, ...figures }: Figures, digits: number): string[] {
  const hasUnderflowed = typeof logPValue === "number" && logPValue < -700 && logPValue > -Infinity;
  return Object.entries(figures).map(([label, value]) => {
    const show = (each: number): string => {
      if (label === "pValue" && hasUnderflowed) return fromLogarithm(logPValue, digits);
      return label === "df" && Number.isInteger(each) ? `${each}` : decimal(each, digits);
    };
    if (typeof value === "number") return `${label}: ${show(value)}`;
    if (Array.isArray(value)) return `${label}: [${value.map(show).join(", ")}]`;
    return `${label}: ${linesOf(value, digits).join(", ")}`;
  });
}
