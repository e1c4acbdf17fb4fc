import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { fromOdds } from "@ogive/core-incomplete-beta/inverse";
import { noncentralOddsQuantile } from "@ogive/core-noncentral/beta-inverse";
import { interpolating } from "@ogive/core-piecewise";
import { isValid } from "@ogive/dists-noncentral-beta-support/valid";

function prepare(alpha: number, beta: number, lambda: number): Prepared<boolean> {
  if (!isValid(alpha, beta, lambda)) return invalid;
  const odds = noncentralOddsQuantile(alpha, beta, lambda / 2, 1);
  return (p, upper) => fromOdds({ value: odds(p, upper) });
}

/**
 * The value that a noncentral beta variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 5, 4); // => ~0.5911
 * quantile.factory(2, 5, 4)(0.8); // => ~0.5911
 */
export const quantile: Forms<[p: number, alpha: number, beta: number, lambda: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 5, 4); // => ~0.8154
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
