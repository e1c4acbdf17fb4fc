import { isProbability, rare } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-levy-support/valid";
import { erfcinv } from "@ogive/special-erfcinv/formula";
import { erfinv } from "@ogive/special-erfinv/formula";

function fromRoot(root: number, mu: number, c: number): number {
  // The square of a tiny root would underflow.
  return mu + (root > 1e-150 ? c / (2 * root * root) : rare(c / (2 * root) / root));
}

/**
 * The value that a Lévy variable stays below with probability `p`: μ + c / (2 erfcinv(p)²).
 *
 * @param p - probability, in [0, 1]
 * @param mu - location
 * @param c - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 10, 2); // => ~41.16
 * quantile.factory(10, 2)(0.8); // => ~41.16
 */
export const quantile: Forms<[p: number, mu: number, c: number]> = formsOf((p, mu, c) =>
  isValid(mu, c) && isProbability(p) ? fromRoot(erfcinv(p), mu, c) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 10, 2); // => ~12742
 */
export const isf: typeof quantile = formsOf((p, mu, c) =>
  isValid(mu, c) && isProbability(p) ? fromRoot(erfinv(p), mu, c) : NaN,
);

export default quantile;
