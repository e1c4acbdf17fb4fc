import { log1p } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-geometric-support";
import { planckTail } from "@ogive/dists-planck-cdf/tail";

function tailAt(x: number, p: number, tail: Tail): number {
  return isValid(p) ? planckTail(x, -log1p(-p), tail) : NaN;
}

/**
 * The probability that a geometric variable is at most `x`: 1 − (1 − p)^(⌊x⌋ + 1).
 *
 * @param x - value
 * @param p - probability of success, in (0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 0.3); // => ~0.657
 * cdf.factory(0.3)(2); // => ~0.657
 */
export function cdf(x: number, p: number): number {
  return tailAt(x, p, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 0.3); // => ~0.343
 */
export function sf(x: number, p: number): number {
  return tailAt(x, p, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 0.3); // => ~-0.4201
 */
export function logcdf(x: number, p: number): number {
  return tailAt(x, p, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 0.3); // => ~-1.07
 */
export function logsf(x: number, p: number): number {
  return tailAt(x, p, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
