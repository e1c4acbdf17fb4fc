import { log } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { fitting } from "@ogive/core-piecewise";
import { tailInverse } from "@ogive/core-roots";
import { tukeyTail } from "@ogive/dists-studentized-range-cdf/tail";
import { logpdf } from "@ogive/dists-studentized-range-pdf";
import { typicalRange } from "@ogive/dists-studentized-range-pdf/range";
import { isValid } from "@ogive/dists-studentized-range-support/valid";
import { isf as studentIsf } from "@ogive/dists-t-quantile";

/** From the widest of the pairs, were each independent. */
function guess(below: number, above: number, r: number, v: number): number {
  if (below < 0.1) return typicalRange(r) * below ** (1 / (r - 1));
  return Math.SQRT2 * studentIsf(above / r / Math.sqrt(r - 1), v);
}

function prepare(r: number, v: number): Prepared<boolean> {
  if (!isValid(r, v)) return invalid;
  const logDensity = (x: number): number => logpdf(x, r, v) + log(x);
  const solve = tailInverse(
    (x, tail) => tukeyTail(x, r, v, tail),
    logDensity,
    (x) => (logDensity(x * 1.00001) - logDensity(x / 1.00001)) / (2 * log(1.00001)),
  );
  return (p, upper) => solve(p, upper, upper ? guess(1 - p, p, r, v) : guess(p, 1 - p, r, v)).value;
}

/**
 * The value that a studentized range variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3, 10); // => ~2.632
 * quantile.factory(3, 10)(0.8); // => ~2.632
 */
export const quantile: Forms<[p: number, r: number, v: number]> = formsFrom(
  prepare,
  false,
  fitting,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 10); // => ~5.270
 */
export const isf: typeof quantile = formsFrom(prepare, true, fitting);

export default quantile;
