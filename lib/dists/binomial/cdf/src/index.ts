import { factoryOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-binomial-support";
import { binomialTail } from "./tail.js";

function tailAt(x: number, n: number, p: number, tail: Tail): number {
  return isValid(n, p) ? binomialTail(x, n, p, tail) : NaN;
}

/**
 * The probability that a binomial variable is at most `x`.
 *
 * @param x - value
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 20, 0.2); // => ~0.4114
 * cdf.factory(20, 0.2)(3); // => ~0.4114
 */
export function cdf(x: number, n: number, p: number): number {
  return tailAt(x, n, p, CDF);
}
cdf.factory = remembering(factoryOf(cdf));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 20, 0.2); // => ~0.5886
 */
export function sf(x: number, n: number, p: number): number {
  return tailAt(x, n, p, SF);
}
sf.factory = remembering(factoryOf(sf));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 20, 0.2); // => ~-0.8881
 */
export function logcdf(x: number, n: number, p: number): number {
  return tailAt(x, n, p, LOGCDF);
}
logcdf.factory = remembering(factoryOf(logcdf));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 20, 0.2); // => ~-0.5301
 */
export function logsf(x: number, n: number, p: number): number {
  return tailAt(x, n, p, LOGSF);
}
logsf.factory = remembering(factoryOf(logsf));

export default cdf;
