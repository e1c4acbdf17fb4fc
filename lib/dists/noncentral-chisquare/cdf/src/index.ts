import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-noncentral-chisquare-support/valid";
import { noncentralGammaTail } from "./tail.js";

function prepare(k: number, lambda: number): Prepared<Tail> {
  if (!isValid(k, lambda)) return invalid;
  return (x, tail) => noncentralGammaTail(x, 0.5, k / 2, lambda / 2, tail);
}

/**
 * The probability that a noncentral chi-square variable is at most `x`: a mixture of chi-square
 * laws with k + 2j degrees of freedom, where j is Poisson with mean λ / 2.
 *
 * The upper tail is Marcum's Q function, of order k / 2 at √λ and √x.
 *
 * @param x - value
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(5, 4, 3); // => ~0.3884
 * cdf.factory(4, 3)(5); // => ~0.3884
 */
export const cdf: Forms<[x: number, k: number, lambda: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(5, 4, 3); // => ~0.6116
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(5, 4, 3); // => ~-0.9457
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(5, 4, 3); // => ~-0.4917
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
