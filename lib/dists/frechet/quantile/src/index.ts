import { log, scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-frechet-support/valid";

function invert(p: number, alpha: number, s: number, m: number, upper: boolean): number {
  return isValid(alpha, s, m) ? m + scaledExp(-log(hazardAt(p, !upper)) / alpha, s) : NaN;
}

/**
 * The value that a Fréchet variable stays below with probability `p`: m + s (−ln p)^(−1/α).
 *
 * @param p - probability, in [0, 1]
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3, 2, 1); // => ~4.297
 * quantile.factory(3, 2, 1)(0.8); // => ~4.297
 */
export const quantile: Forms<[p: number, alpha: number, s: number, m: number]> = formsOf(
  (p, alpha, s, m) => invert(p, alpha, s, m, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 2, 1); // => ~10.27
 */
export const isf: typeof quantile = formsOf((p, alpha, s, m) => invert(p, alpha, s, m, true));

export default quantile;
