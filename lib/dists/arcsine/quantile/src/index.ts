import { isProbability } from "@ogive/core-domain";
import { sinpiNear } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-arcsine-support/valid";

/** The point with probability `p` between it and the end `near`. */
function fromEnd(p: number, start: number, end: number): number {
  const sine = sinpiNear((p > 0.5 ? 1 - p : p) / 2);
  const distance = (end - start) * sine * sine;
  return p > 0.5 ? end - distance : start + distance;
}

/**
 * The value that an arcsine variable stays below with probability `p`: a + (b − a) sin²(πp / 2).
 *
 * @param p - probability, in [0, 1]
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 0, 4); // => ~3.618
 * quantile.factory(0, 4)(0.8); // => ~3.618
 */
export const quantile: Forms<[p: number, a: number, b: number]> = formsOf((p, a, b) =>
  isValid(a, b) && isProbability(p) ? fromEnd(p, a, b) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 0, 4); // => ~3.999
 */
export const isf: typeof quantile = formsOf((p, a, b) =>
  isValid(a, b) && isProbability(p) ? fromEnd(p, b, a) : NaN,
);

export default quantile;
