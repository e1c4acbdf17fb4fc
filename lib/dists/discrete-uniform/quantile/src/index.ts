import { clamp, isProbability } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-discrete-uniform-support/valid";

function invert(p: number, a: number, b: number, upper: boolean): number {
  if (!isValid(a, b) || !isProbability(p)) return NaN;
  const count = b - a + 1;
  // The nearest whole number of values, then the very division that the cdf makes.
  const taken = Math.floor(p * count + 0.5);
  const k = upper ? b - taken + +(taken / count > p) : a + taken - +(taken / count >= p);
  return clamp(k, a, b);
}

/**
 * The least value of a discrete uniform variable whose cdf reaches `p`.
 *
 * @param p - probability, in [0, 1]
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 6); // => 5
 * quantile.factory(1, 6)(0.8); // => 5
 */
export const quantile: Forms<[p: number, a: number, b: number]> = formsOf((p, a, b) =>
  invert(p, a, b, false),
);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 1, 6); // => 6
 */
export const isf: typeof quantile = formsOf((p, a, b) => invert(p, a, b, true));

export default quantile;
