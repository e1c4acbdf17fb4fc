import { factoryOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-arcsine-support";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x > a && x < b)) return step(x, b, tail);
  const nearer = Math.min(x - a, b - x);
  const angle = Math.asin(Math.sqrt(nearer) / Math.sqrt(b - a));
  return fromSmall(0, angle / (Math.PI / 2), b - x < x - a, tail);
}

/**
 * The probability that an arcsine variable is at most `x`: (2 / π) asin √((x − a) / (b − a)).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 0, 4); // => ~0.3333
 * cdf.factory(0, 4)(1); // => ~0.3333
 */
export function cdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 0, 4); // => ~0.6667
 */
export function sf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 0, 4); // => ~-1.099
 */
export function logcdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 0, 4); // => ~-0.4055
 */
export function logsf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
