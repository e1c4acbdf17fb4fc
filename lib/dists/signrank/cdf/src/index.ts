import { factoryOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-signrank-support";
import { signrankTail } from "./tail.js";

function tailAt(x: number, n: number, tail: Tail): number {
  return isValid(n) ? signrankTail(x, n, tail) : NaN;
}

/**
 * The probability that a Wilcoxon signed-rank variable is at most `x`.
 *
 * @param x - value
 * @param n - number of observations, a whole number up to 1e100
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(20, 10); // => ~0.2461
 * cdf.factory(10)(20); // => ~0.2461
 */
export function cdf(x: number, n: number): number {
  return tailAt(x, n, CDF);
}
cdf.factory = remembering(factoryOf(cdf));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(20, 10); // => ~0.7539
 */
export function sf(x: number, n: number): number {
  return tailAt(x, n, SF);
}
sf.factory = remembering(factoryOf(sf));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(20, 10); // => ~-1.402
 */
export function logcdf(x: number, n: number): number {
  return tailAt(x, n, LOGCDF);
}
logcdf.factory = remembering(factoryOf(logcdf));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(20, 10); // => ~-0.2825
 */
export function logsf(x: number, n: number): number {
  return tailAt(x, n, LOGSF);
}
logsf.factory = remembering(factoryOf(logsf));

export default cdf;
