import { logRatio } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, complement, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-uniform-support";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x > a && x < b)) return step(x, b, tail);
  const own = tail.upper ? b - x : x - a;
  if (!tail.log) return own / (b - a);
  return own < (b - a) / 2
    ? logRatio(own, b - a)
    : complement((tail.upper ? x - a : b - x) / (b - a), tail);
}

/**
 * The probability that a uniform variable is at most `x`: (x − a) / (b − a).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 2, 6); // => ~0.25
 * cdf.factory(2, 6)(3); // => ~0.25
 */
export function cdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 2, 6); // => ~0.75
 */
export function sf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 2, 6); // => ~-1.386
 */
export function logcdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 2, 6); // => ~-0.2877
 */
export function logsf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
