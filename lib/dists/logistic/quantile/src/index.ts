import { locate } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-logistic-support/valid";
import { logit } from "@ogive/special-logit/formula";

/**
 * The value that a logistic variable stays below with probability `p`: μ + s logit(p).
 *
 * @param p - probability, in [0, 1]
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 10, 2); // => ~12.77
 * quantile.factory(10, 2)(0.8); // => ~12.77
 */
export const quantile: Forms<[p: number, mu: number, s: number]> = formsOf((p, mu, s) =>
  isValid(mu, s) ? locate(logit(p), mu, s) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 10, 2); // => ~19.19
 */
export const isf: typeof quantile = formsOf((p, mu, s) =>
  isValid(mu, s) ? locate(-logit(p), mu, s) : NaN,
);

export default quantile;
