import { log1p } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-geometric-support/valid";
import { planckQuantile } from "@ogive/dists-planck-quantile/formula";

/**
 * The least value of a geometric variable whose cdf reaches `level`.
 *
 * @param level - probability, in [0, 1]
 * @param p - probability of success, in (0, 1]
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 0.3); // => 4
 * quantile.factory(0.3)(0.8); // => 4
 */
export const quantile: Forms<[level: number, p: number]> = formsOf((level, p) =>
  isValid(p) ? planckQuantile(level, -log1p(-p), false) : NaN,
);

/**
 * The least value that is exceeded with probability at most `level`.
 *
 * @example
 * isf(0.01, 0.3); // => 12
 */
export const isf: typeof quantile = formsOf((level, p) =>
  isValid(p) ? planckQuantile(level, -log1p(-p), true) : NaN,
);

export default quantile;
