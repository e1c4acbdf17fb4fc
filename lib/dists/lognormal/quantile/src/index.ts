import { exp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-lognormal-support/valid";
import { invnorm } from "@ogive/special-invnorm/formula";

/**
 * The value that a lognormal variable stays below with probability `p`: e^(μ + σ invnorm(p)).
 *
 * @param p - probability, in [0, 1]
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 0.5); // => ~4.14
 * quantile.factory(1, 0.5)(0.8); // => ~4.14
 */
export const quantile: Forms<[p: number, mu: number, sigma: number]> = formsOf((p, mu, sigma) =>
  isValid(mu, sigma) ? exp(mu + sigma * invnorm(p)) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 0.5); // => ~8.699
 */
export const isf: typeof quantile = formsOf((p, mu, sigma) =>
  isValid(mu, sigma) ? exp(mu - sigma * invnorm(p)) : NaN,
);

export default quantile;
