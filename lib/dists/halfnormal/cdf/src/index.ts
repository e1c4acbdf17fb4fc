import { log, logRatio, SQRT_2PI, TINY } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-halfnormal-support";
import { erfTail } from "@ogive/special-erf/tails";

function tailAt(x: number, sigma: number, tail: Tail): number {
  if (!isValid(sigma)) return NaN;
  const z = Math.max(x, 0) / sigma;
  if (tail === LOGCDF && z < TINY) return logRatio(Math.max(x, 0), sigma) + log(2 / SQRT_2PI);
  return erfTail(Math.SQRT1_2 * z, tail);
}

/**
 * The probability that a half-normal variable is at most `x`: erf(x / (σ √2)).
 *
 * @param x - value
 * @param sigma - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 2); // => ~0.3829
 * cdf.factory(2)(1); // => ~0.3829
 */
export function cdf(x: number, sigma: number): number {
  return tailAt(x, sigma, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2); // => ~0.6171
 */
export function sf(x: number, sigma: number): number {
  return tailAt(x, sigma, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2); // => ~-0.9599
 */
export function logcdf(x: number, sigma: number): number {
  return tailAt(x, sigma, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2); // => ~-0.4828
 */
export function logsf(x: number, sigma: number): number {
  return tailAt(x, sigma, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
