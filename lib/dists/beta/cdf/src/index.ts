import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-beta-support/valid";

function prepare(alpha: number, beta: number): Prepared<Tail> {
  if (!isValid(alpha, beta)) return invalid;
  const tails = betaTails(alpha, beta);
  return (x, tail) => tails(x, 1 - x, tail);
}

/**
 * The probability that a beta variable is at most `x`: the regularized incomplete beta function.
 *
 * @param x - value
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(0.25, 2, 3); // => ~0.2617
 * cdf.factory(2, 3)(0.25); // => ~0.2617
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
 * sf(0.25, 2, 3); // => ~0.7383
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0.25, 2, 3); // => ~-1.34
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0.25, 2, 3); // => ~-0.3034
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
