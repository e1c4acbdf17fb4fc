import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-planck-support/valid";
import { planckQuantile } from "./formula.js";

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
export const quantile: Forms<[p: number, lambda: number]> = formsOf((p, lambda) =>
  isValid(lambda) ? planckQuantile(p, lambda, false) : NaN,
);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 0.7); // => 6
 */
export const isf: typeof quantile = formsOf((p, lambda) =>
  isValid(lambda) ? planckQuantile(p, lambda, true) : NaN,
);

export default quantile;
