import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { isValid } from "@ogive/dists-chisquare-support/valid";
import { gammaQuantile } from "@ogive/dists-gamma-quantile/formula";

function prepare(k: number): Prepared<boolean> {
  if (!isValid(k)) return invalid;
  return gammaQuantile(k / 2, 0.5);
}

/**
 * The value that a chi-square variable stays below with probability `p`: that of a gamma with shape
 * k / 2 and rate ½.
 *
 * @param p - probability, in [0, 1]
 * @param k - degrees of freedom, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 5); // => ~7.289
 * quantile.factory(5)(0.8); // => ~7.289
 */
export const quantile: Forms<[p: number, k: number]> = formsFrom(prepare, false, interpolating);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 5); // => ~15.09
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
