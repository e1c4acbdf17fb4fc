import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-gumbel-support/valid";

/**
 * The value that a Gumbel variable stays below with probability `p`: μ − β ln(−ln p).
 *
 * @param p - probability, in [0, 1]
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 3); // => ~5.5
 * quantile.factory(1, 3)(0.8); // => ~5.5
 */
export const quantile: Forms<[p: number, mu: number, beta: number]> = formsOf((p, mu, beta) =>
  isValid(mu, beta) ? mu - beta * log(hazardAt(p, true)) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 3); // => ~14.8
 */
export const isf: typeof quantile = formsOf((p, mu, beta) =>
  isValid(mu, beta) ? mu - beta * log(hazardAt(p, false)) : NaN,
);

export default quantile;
