import { oddsParameters } from "@ogive/core-beta-odds/variance-ratio";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { noncentralOddsQuantile } from "@ogive/core-noncentral/beta-inverse";
import { interpolating } from "@ogive/core-piecewise";
import { isValid } from "@ogive/dists-noncentral-f-support/valid";

function prepare(d1: number, d2: number, lambda: number): Prepared<boolean> {
  if (!isValid(d1, d2, lambda)) return invalid;
  const [a, b, scale] = oddsParameters(d1, d2);
  return noncentralOddsQuantile(a, b, lambda / 2, scale);
}

/**
 * The value that a noncentral F variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param d1 - numerator degrees of freedom, above 0
 * @param d2 - denominator degrees of freedom, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 5, 12, 3); // => ~2.766
 * quantile.factory(5, 12, 3)(0.8); // => ~2.766
 */
export const quantile: Forms<[p: number, d1: number, d2: number, lambda: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 5, 12, 3); // => ~7.749
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
