import { factoryOf } from "@ogive/core-factory";
import { CDF, fromHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-exponential-support";

function tailAt(x: number, rate: number, tail: Tail): number {
  return isValid(rate) ? fromHazard(rate, Math.max(x, 0), tail) : NaN;
}

/**
 * The probability that an exponential variable is at most `x`: 1 − e^(−λx), for rate λ.
 *
 * @param x - value
 * @param rate - rate, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 2); // => ~0.8647
 * cdf.factory(2)(1); // => ~0.8647
 */
export function cdf(x: number, rate: number): number {
  return tailAt(x, rate, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2); // => ~0.1353
 */
export function sf(x: number, rate: number): number {
  return tailAt(x, rate, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2); // => ~-0.1454
 */
export function logcdf(x: number, rate: number): number {
  return tailAt(x, rate, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2); // => ~-2
 */
export function logsf(x: number, rate: number): number {
  return tailAt(x, rate, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
