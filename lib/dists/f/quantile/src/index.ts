import { oddsParameters } from "@ogive/core-beta-odds/variance-ratio";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaInverse } from "@ogive/core-incomplete-beta/inverse";
import { interpolating } from "@ogive/core-piecewise";
import { rescale } from "@ogive/core-roots";
import { isValid } from "@ogive/dists-f-support/valid";

function prepare(d1: number, d2: number): Prepared<boolean> {
  if (!isValid(d1, d2)) return invalid;
  const [a, b, scale] = oddsParameters(d1, d2);
  const roots = betaInverse(a, b);
  return (p, upper) => rescale(roots(p, upper), 1, scale);
}

/**
 * The value that an F variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 4, 7); // => ~1.994
 * quantile.factory(4, 7)(0.8); // => ~1.994
 */
export const quantile: Forms<[p: number, d1: number, d2: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 4, 7); // => ~7.847
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
