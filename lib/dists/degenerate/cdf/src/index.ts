import { factoryOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-degenerate-support";

function tailAt(x: number, mu: number, tail: Tail): number {
  return isValid(mu) ? step(x, mu, tail) : NaN;
}

/**
 * The probability that a degenerate variable is at most `x`: 0 below μ, and 1 from there on.
 *
 * @param x - value
 * @param mu - the one value
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 3); // => 1
 * cdf.factory(3)(3); // => 1
 */
export function cdf(x: number, mu: number): number {
  return tailAt(x, mu, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 3); // => 0
 */
export function sf(x: number, mu: number): number {
  return tailAt(x, mu, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 3); // => 0
 */
export function logcdf(x: number, mu: number): number {
  return tailAt(x, mu, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 3); // => -Infinity
 */
export function logsf(x: number, mu: number): number {
  return tailAt(x, mu, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
