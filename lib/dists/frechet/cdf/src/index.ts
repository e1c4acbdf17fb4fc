import { logRatio } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, fromLogHazard, LOGCDF, LOGSF, opposite, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-frechet-support";

function tailAt(x: number, alpha: number, s: number, m: number, tail: Tail): number {
  return isValid(alpha, s, m)
    ? fromLogHazard(alpha * logRatio(s, Math.max(x - m, 0)), opposite(tail))
    : NaN;
}

/**
 * The probability that a Fréchet variable is at most `x`: e⁻ʰ, where h = (s / (x − m))^α.
 *
 * @param x - value
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 3, 2, 1); // => ~0.7436
 * cdf.factory(3, 2, 1)(4); // => ~0.7436
 */
export function cdf(x: number, alpha: number, s: number, m: number): number {
  return tailAt(x, alpha, s, m, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 3, 2, 1); // => ~0.2564
 */
export function sf(x: number, alpha: number, s: number, m: number): number {
  return tailAt(x, alpha, s, m, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 3, 2, 1); // => ~-0.2963
 */
export function logcdf(x: number, alpha: number, s: number, m: number): number {
  return tailAt(x, alpha, s, m, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 3, 2, 1); // => ~-1.361
 */
export function logsf(x: number, alpha: number, s: number, m: number): number {
  return tailAt(x, alpha, s, m, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
