import { isProbability } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-degenerate-support/valid";

/**
 * The value that a degenerate variable stays below with probability `p`: μ.
 *
 * @param p - probability, in [0, 1]
 * @param mu - the one value
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3); // => 3
 * quantile.factory(3)(0.8); // => 3
 */
export const quantile: Forms<[p: number, mu: number]> = formsOf((p, mu) =>
  isValid(mu) && isProbability(p) ? mu : NaN,
);

/**
 * The value that is exceeded with probability `p`. It is μ too.
 *
 * @example
 * isf(0.01, 3); // => 3
 */
export const isf: typeof quantile = formsOf((p, mu) => quantile(p, mu));

export default quantile;
