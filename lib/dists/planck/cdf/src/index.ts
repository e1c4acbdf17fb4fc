import { factoryOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-planck-support";
import { planckTail } from "./tail.js";

function tailAt(x: number, lambda: number, tail: Tail): number {
  return isValid(lambda) ? planckTail(x, lambda, tail) : NaN;
}

/**
 * The probability that a Planck (discrete exponential) variable is at most `x`: 1 − e^(−λ (⌊x⌋ +
 * 1)).
 *
 * @param x - value
 * @param lambda - rate, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 0.7); // => ~0.8775
 * cdf.factory(0.7)(2); // => ~0.8775
 */
export function cdf(x: number, lambda: number): number {
  return tailAt(x, lambda, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 0.7); // => ~0.1225
 */
export function sf(x: number, lambda: number): number {
  return tailAt(x, lambda, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 0.7); // => ~-0.1306
 */
export function logcdf(x: number, lambda: number): number {
  return tailAt(x, lambda, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 0.7); // => ~-2.1
 */
export function logsf(x: number, lambda: number): number {
  return tailAt(x, lambda, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
