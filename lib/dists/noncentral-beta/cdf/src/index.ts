import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { noncentralBetaTail } from "@ogive/core-noncentral/beta-tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-noncentral-beta-support/valid";

function prepare(alpha: number, beta: number, lambda: number): Prepared<Tail> {
  if (!isValid(alpha, beta, lambda)) return invalid;
  return (x, tail) => noncentralBetaTail(x, 1 - x, alpha, beta, lambda / 2, tail);
}

/**
 * The probability that a noncentral beta variable is at most `x`: a mixture of beta laws with
 * shapes α + j and β, where j is Poisson with mean λ / 2.
 *
 * @param x - value
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(0.5, 2, 5, 4); // => ~0.6392
 * cdf.factory(2, 5, 4)(0.5); // => ~0.6392
 */
export const cdf: Forms<[x: number, alpha: number, beta: number, lambda: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(0.5, 2, 5, 4); // => ~0.3608
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0.5, 2, 5, 4); // => ~-0.4475
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0.5, 2, 5, 4); // => ~-1.02
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
