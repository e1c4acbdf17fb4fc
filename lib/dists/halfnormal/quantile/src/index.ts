import { isProbability } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-halfnormal-support/valid";
import { erfcinv } from "@ogive/special-erfcinv/formula";
import { erfinv } from "@ogive/special-erfinv/formula";

/**
 * The value that a half-normal variable stays below with probability `p`: σ √2 erfinv(p).
 *
 * @param p - probability, in [0, 1]
 * @param sigma - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2); // => ~2.563
 * quantile.factory(2)(0.8); // => ~2.563
 */
export const quantile: Forms<[p: number, sigma: number]> = formsOf((p, sigma) =>
  isValid(sigma) && isProbability(p) ? sigma * (Math.SQRT2 * erfinv(p)) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2); // => ~5.152
 */
export const isf: typeof quantile = formsOf((p, sigma) =>
  isValid(sigma) && isProbability(p) ? sigma * (Math.SQRT2 * erfcinv(p)) : NaN,
);

export default quantile;
