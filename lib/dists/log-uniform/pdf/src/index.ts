import { densityOf, outside } from "@ogive/core-density";
import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-log-uniform-support/valid";

function density(x: number, a: number, b: number, inLogs: boolean): number {
  if (!isValid(a, b)) return NaN;
  return x >= a && x <= b ? densityOf(0, 1 / logRatio(b, a), x, inLogs) : outside(x, inLogs);
}

/**
 * The density of a log-uniform variable at `x`: 1 / (x ln(b / a)).
 *
 * @param x - value
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 1, 20); // => ~0.1113
 * pdf.factory(1, 20)(3); // => ~0.1113
 */
export const pdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  density(x, a, b, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 1, 20); // => ~-2.196
 */
export const logpdf: typeof pdf = formsOf((x, a, b) => density(x, a, b, true));

export default pdf;
