import { factoryOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-bernoulli-support";

function tailAt(x: number, p: number, tail: Tail): number {
  if (!isValid(p)) return NaN;
  return x >= 0 && x < 1 ? fromSmall(0, p, true, tail) : step(x, 1, tail);
}

/**
 * The probability that a Bernoulli variable is at most `x`.
 *
 * @param x - value
 * @param p - probability of a 1, in [0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(0, 0.3); // => ~0.7
 * cdf.factory(0.3)(0); // => ~0.7
 */
export function cdf(x: number, p: number): number {
  return tailAt(x, p, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(0, 0.3); // => ~0.3
 */
export function sf(x: number, p: number): number {
  return tailAt(x, p, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0, 0.3); // => ~-0.3567
 */
export function logcdf(x: number, p: number): number {
  return tailAt(x, p, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0, 0.3); // => ~-1.204
 */
export function logsf(x: number, p: number): number {
  return tailAt(x, p, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
