import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-betaprime-support/valid";

function prepare(alpha: number, beta: number): Prepared<Tail> {
  if (!isValid(alpha, beta)) return invalid;
  const tails = betaTails(alpha, beta);
  return (x, tail) => tails(x, 1, tail);
}

/**
 * The probability that a beta prime variable is at most `x`: the regularized incomplete beta
 * function at x / (1 + x).
 *
 * @param x - value
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 2, 3); // => ~0.6875
 * cdf.factory(2, 3)(1); // => ~0.6875
 */
export const cdf: Forms<[x: number, alpha: number, beta: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2, 3); // => ~0.3125
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2, 3); // => ~-0.3747
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2, 3); // => ~-1.163
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
