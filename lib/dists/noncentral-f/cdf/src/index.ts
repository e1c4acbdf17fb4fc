import { oddsParameters } from "@ogive/core-beta-odds/variance-ratio";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { noncentralBetaTail } from "@ogive/core-noncentral/beta-tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-noncentral-f-support/valid";

function prepare(d1: number, d2: number, lambda: number): Prepared<Tail> {
  if (!isValid(d1, d2, lambda)) return invalid;
  const [a, b, scale] = oddsParameters(d1, d2);
  return (x, tail) => noncentralBetaTail(x, scale, a, b, lambda / 2, tail);
}

/**
 * The probability that a noncentral F variable is at most `x`. The variable is d2 / d1 times the
 * odds of a noncentral beta variable, of shapes d1 / 2 and d2 / 2.
 *
 * @param x - value
 * @param d1 - numerator degrees of freedom, above 0
 * @param d2 - denominator degrees of freedom, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 5, 12, 3); // => ~0.6497
 * cdf.factory(5, 12, 3)(2); // => ~0.6497
 */
export const cdf: Forms<[x: number, d1: number, d2: number, lambda: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 5, 12, 3); // => ~0.3503
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 5, 12, 3); // => ~-0.4313
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 5, 12, 3); // => ~-1.049
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
