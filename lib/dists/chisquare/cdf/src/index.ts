import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-chisquare-support/valid";
import { gammaTailsAtRate } from "@ogive/dists-gamma-cdf/formula";

function prepare(k: number): Prepared<Tail> {
  if (!isValid(k)) return invalid;
  return gammaTailsAtRate(k / 2, 0.5);
}

/**
 * The probability that a chi-square variable is at most `x`: that of a gamma with shape k / 2 and
 * rate ½.
 *
 * @param x - value
 * @param k - degrees of freedom, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 5); // => ~0.4506
 * cdf.factory(5)(4); // => ~0.4506
 */
export const cdf: Forms<[x: number, k: number]> = formsFrom(prepare, CDF, interpolating);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 5); // => ~0.5494
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 5); // => ~-0.7972
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 5); // => ~-0.5989
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
