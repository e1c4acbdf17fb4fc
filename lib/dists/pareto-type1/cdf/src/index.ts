import { logRatio } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, fromHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-pareto-type1-support";

function tailAt(x: number, alpha: number, minimum: number, tail: Tail): number {
  return isValid(alpha, minimum)
    ? fromHazard(alpha, logRatio(Math.max(x, minimum), minimum), tail)
    : NaN;
}

/**
 * The probability that a Pareto variable is at most `x`: 1 − (minimum / x)^α.
 *
 * @param x - value
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 3, 2); // => ~0.875
 * cdf.factory(3, 2)(4); // => ~0.875
 */
export function cdf(x: number, alpha: number, minimum: number): number {
  return tailAt(x, alpha, minimum, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 3, 2); // => ~0.125
 */
export function sf(x: number, alpha: number, minimum: number): number {
  return tailAt(x, alpha, minimum, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 3, 2); // => ~-0.1335
 */
export function logcdf(x: number, alpha: number, minimum: number): number {
  return tailAt(x, alpha, minimum, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 3, 2); // => ~-2.079
 */
export function logsf(x: number, alpha: number, minimum: number): number {
  return tailAt(x, alpha, minimum, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
