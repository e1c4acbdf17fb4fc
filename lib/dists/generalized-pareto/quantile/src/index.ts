import { boxCox } from "@ogive/core-box-cox";
import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-generalized-pareto-support/valid";

function invert(p: number, mu: number, sigma: number, xi: number, upper: boolean): number {
  return isValid(mu, sigma, xi) ? boxCox(hazardAt(p, upper), mu, sigma, xi) : NaN;
}

/**
 * The value that a generalized Pareto variable stays below with probability `p`: μ + σ ((1 −
 * p)^(−ξ) − 1) / ξ.
 *
 * @param p - probability, in [0, 1]
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the exponential and one below 0 gives an upper end
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 2, 0.1); // => ~4.492
 * quantile.factory(1, 2, 0.1)(0.8); // => ~4.492
 */
export const quantile: Forms<[p: number, mu: number, sigma: number, xi: number]> = formsOf(
  (p, mu, sigma, xi) => invert(p, mu, sigma, xi, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2, 0.1); // => ~12.7
 */
export const isf: typeof quantile = formsOf((p, mu, sigma, xi) => invert(p, mu, sigma, xi, true));

export default quantile;
