import { factoryOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-poisson-support";
import { poissonTail } from "./tail.js";

function tailAt(x: number, lambda: number, tail: Tail): number {
  return isValid(lambda) ? poissonTail(x, lambda, tail) : NaN;
}

/**
 * The probability that a Poisson variable is at most `x`.
 *
 * @param x - value
 * @param lambda - mean, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 4.2); // => ~0.3954
 * cdf.factory(4.2)(3); // => ~0.3954
 */
export function cdf(x: number, lambda: number): number {
  return tailAt(x, lambda, CDF);
}
cdf.factory = remembering(factoryOf(cdf));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 4.2); // => ~0.6046
 */
export function sf(x: number, lambda: number): number {
  return tailAt(x, lambda, SF);
}
sf.factory = remembering(factoryOf(sf));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 4.2); // => ~-0.9278
 */
export function logcdf(x: number, lambda: number): number {
  return tailAt(x, lambda, LOGCDF);
}
logcdf.factory = remembering(factoryOf(logcdf));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 4.2); // => ~-0.5032
 */
export function logsf(x: number, lambda: number): number {
  return tailAt(x, lambda, LOGSF);
}
logsf.factory = remembering(factoryOf(logsf));

export default cdf;
