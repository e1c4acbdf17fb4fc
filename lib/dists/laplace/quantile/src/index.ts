import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-laplace-support/valid";

function standard(p: number): number {
  const below = log(2 * (p <= 0.5 ? p : 1 - p));
  return p <= 0.5 ? below : -below;
}

/**
 * The value that a Laplace variable stays below with probability `p`: μ + b ln(2p) up to one half,
 * and its mirror image beyond.
 *
 * @param p - probability, in [0, 1]
 * @param mu - location
 * @param b - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 2); // => ~2.833
 * quantile.factory(1, 2)(0.8); // => ~2.833
 */
export const quantile: Forms<[p: number, mu: number, b: number]> = formsOf((p, mu, b) =>
  isValid(mu, b) ? mu + b * standard(p) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2); // => ~8.824
 */
export const isf: typeof quantile = formsOf((p, mu, b) =>
  isValid(mu, b) ? mu - b * standard(p) : NaN,
);

export default quantile;
