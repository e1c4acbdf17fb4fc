import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-planck-support";
import { planckQuantile } from "./invert.js";

/**
 * The least value of a Planck (discrete exponential) variable whose cdf reaches `p`.
 *
 * @param p - probability, in [0, 1]
 * @param lambda - rate, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 0.7); // => 2
 * quantile.factory(0.7)(0.8); // => 2
 */
export function quantile(p: number, lambda: number): number {
  return isValid(lambda) ? planckQuantile(p, lambda, false) : NaN;
}
quantile.factory = factoryOf(quantile);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 0.7); // => 6
 */
export function isf(p: number, lambda: number): number {
  return isValid(lambda) ? planckQuantile(p, lambda, true) : NaN;
}
isf.factory = factoryOf(isf);

export default quantile;
