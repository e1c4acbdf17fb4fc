import { logRatio } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, fromLogHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-weibull-support";

function tailAt(x: number, k: number, scale: number, tail: Tail): number {
  return isValid(k, scale) ? fromLogHazard(k * logRatio(Math.max(x, 0), scale), tail) : NaN;
}

/**
 * The probability that a Weibull variable is at most `x`: 1 − e⁻ʰ, where h = (x / scale)ᵏ.
 *
 * @param x - value
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 2, 3); // => ~0.3588
 * cdf.factory(2, 3)(2); // => ~0.3588
 */
export function cdf(x: number, k: number, scale: number): number {
  return tailAt(x, k, scale, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 2, 3); // => ~0.6412
 */
export function sf(x: number, k: number, scale: number): number {
  return tailAt(x, k, scale, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 2, 3); // => ~-1.025
 */
export function logcdf(x: number, k: number, scale: number): number {
  return tailAt(x, k, scale, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 2, 3); // => ~-0.4444
 */
export function logsf(x: number, k: number, scale: number): number {
  return tailAt(x, k, scale, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
