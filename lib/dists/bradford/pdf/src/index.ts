import { densityOf, outside } from "@ogive/core-density";
import { log1p, log1pmx } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-bradford-support/valid";

function prepare(c: number): Prepared<boolean> {
  if (!isValid(c)) return invalid;
  const height = c / log1p(c);
  return (x, inLogs) => {
    if (!(x >= 0 && x <= 1)) return outside(x, inLogs);
    // A small c makes the density nearly 1. Then ln(1 + c) / c − 1 is needed to full precision.
    if (inLogs && c < 1) return -log1p(c * x) - log1p(log1pmx(c) / c);
    return densityOf(0, height, 1 + c * x, inLogs);
  };
}

/**
 * The density of a Bradford variable at `x`: c / ((1 + cx) ln(1 + c)).
 *
 * @param x - value
 * @param c - shape, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(0.25, 3); // => ~1.237
 * pdf.factory(3)(0.25); // => ~1.237
 */
export const pdf: Forms<[x: number, c: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(0.25, 3); // => ~0.2124
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
