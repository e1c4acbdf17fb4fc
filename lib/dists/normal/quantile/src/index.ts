import { locate } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-normal-support/valid";
import { invnorm } from "@ogive/special-invnorm/formula";

/**
 * The value that a normal variable stays below with probability `p`: μ + σ invnorm(p).
 *
 * @param p - probability, in [0, 1]
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 3); // => ~4.525
 * quantile.factory(2, 3)(0.8); // => ~4.525
 */
export const quantile: Forms<[p: number, mu: number, sigma: number]> = formsOf((p, mu, sigma) =>
  isValid(mu, sigma) ? locate(invnorm(p), mu, sigma) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 3); // => ~8.979
 */
export const isf: typeof quantile = formsOf((p, mu, sigma) =>
  isValid(mu, sigma) ? locate(-invnorm(p), mu, sigma) : NaN,
);

export default quantile;
