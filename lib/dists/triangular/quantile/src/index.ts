import { isProbability, rare } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-triangular-support/valid";

/** The point between the end `near` and the mode, with probability `p` behind it and `q` ahead. */
function fromEnd(p: number, q: number, near: number, far: number, mode: number): number {
  const width = far - near;
  const share = (mode - near) / width;
  const root = p * share > 1e-300 ? Math.sqrt(p * share) : rare(Math.sqrt(p) * Math.sqrt(share));
  // Past halfway, measure 1 − root from the other end, as a sum of positive terms.
  return root < 0.5 ? near + width * root : far - (far - mode + width * q * share) / (1 + root);
}

function invert(below: number, above: number, a: number, b: number, c: number): number {
  const isRising = below * ((b - c) / (b - a)) < above * ((c - a) / (b - a));
  const p = isRising ? below : above;
  return fromEnd(p, isRising ? above : below, isRising ? a : b, isRising ? b : a, c);
}

/**
 * The value that a triangular variable stays below with probability `p`: a + √(p (b − a)(c − a)) up
 * to the mode, and its mirror image beyond.
 *
 * @param p - probability, in [0, 1]
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 4, 2.5); // => ~3.225
 * quantile.factory(2, 4, 2.5)(0.8); // => ~3.225
 */
export const quantile: Forms<[p: number, a: number, b: number, c: number]> = formsOf(
  (p, a, b, c) => (isValid(a, b, c) && isProbability(p) ? invert(p, 1 - p, a, b, c) : NaN),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 4, 2.5); // => ~3.827
 */
export const isf: typeof quantile = formsOf((p, a, b, c) =>
  isValid(a, b, c) && isProbability(p) ? invert(1 - p, p, a, b, c) : NaN,
);

export default quantile;
