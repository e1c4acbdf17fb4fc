import { factoryOf } from "@ogive/core-factory";
import { CDF, fromBoth, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-discrete-uniform-support";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x >= a && x < b)) return step(x, b, tail);
  const k = Math.floor(x);
  const count = b - a + 1;
  const below = (k - a + 1) / count;
  const above = (b - k) / count;
  if (tail.log) return fromBoth(below, above, tail);
  return tail.upper ? above : below;
}

/**
 * The probability that a discrete uniform variable is at most `x`.
 *
 * @param x - value
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1, 6); // => ~0.3333
 * cdf.factory(1, 6)(2); // => ~0.3333
 */
export function cdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 6); // => ~0.6667
 */
export function sf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 6); // => ~-1.099
 */
export function logcdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 6); // => ~-0.4055
 */
export function logsf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
