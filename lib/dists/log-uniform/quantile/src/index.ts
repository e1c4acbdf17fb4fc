import { isProbability } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-log-uniform-support/valid";
import { logUniformQuantile } from "./formula.js";

function invert(p: number, a: number, b: number, upper: boolean): number {
  return isValid(a, b) && isProbability(p) ? logUniformQuantile(p, a, b, upper) : NaN;
}

/**
 * The value that a log-uniform variable stays below with probability `p`: a (b / a)ᵖ.
 *
 * @param p - probability, in [0, 1]
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 20); // => ~10.99
 * quantile.factory(1, 20)(0.8); // => ~10.99
 */
export const quantile: Forms<[p: number, a: number, b: number]> = formsOf((p, a, b) =>
  invert(p, a, b, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 20); // => ~19.41
 */
export const isf: typeof quantile = formsOf((p, a, b) => invert(p, a, b, true));

export default quantile;
