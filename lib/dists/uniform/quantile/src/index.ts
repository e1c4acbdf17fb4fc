import { isProbability } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-uniform-support/valid";

/** The point with probability `p` between it and the end `near`. */
function fromEnd(p: number, near: number, far: number): number {
  return p <= 0.5 ? near + p * (far - near) : far - (1 - p) * (far - near);
}

/**
 * The value that a uniform variable stays below with probability `p`: a + p (b − a).
 *
 * @param p - probability, in [0, 1]
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 6); // => ~5.2
 * quantile.factory(2, 6)(0.8); // => ~5.2
 */
export const quantile: Forms<[p: number, a: number, b: number]> = formsOf((p, a, b) =>
  isValid(a, b) && isProbability(p) ? fromEnd(p, a, b) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 6); // => ~5.96
 */
export const isf: typeof quantile = formsOf((p, a, b) =>
  isValid(a, b) && isProbability(p) ? fromEnd(p, b, a) : NaN,
);

export default quantile;
