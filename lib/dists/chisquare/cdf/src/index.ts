import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-chisquare-support";
import { prepare as gamma } from "@ogive/dists-gamma-cdf/prepare";

function prepare(k: number): Prepared<Tail> {
  if (!isValid(k)) return invalid;
  return gamma(k / 2, 0.5);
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
export function cdf(x: number, k: number): number {
  return prepare(k)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 5); // => ~0.5494
 */
export function sf(x: number, k: number): number {
  return prepare(k)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 5); // => ~-0.7972
 */
export function logcdf(x: number, k: number): number {
  return prepare(k)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 5); // => ~-0.5989
 */
export function logsf(x: number, k: number): number {
  return prepare(k)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
