import { isProbability } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-arcsine-support";

/** The point with probability `p` between it and the end `near`. */
function fromEnd(p: number, near: number, far: number): number {
  if (p > 0.5) return fromEnd(1 - p, far, near);
  const sine = Math.sin((Math.PI / 2) * p);
  return near + (far - near) * sine * sine;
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
export function quantile(p: number, a: number, b: number): number {
  return isValid(a, b) && isProbability(p) ? fromEnd(p, a, b) : NaN;
}
quantile.factory = factoryOf(quantile);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 0, 4); // => ~3.999
 */
export function isf(p: number, a: number, b: number): number {
  return isValid(a, b) && isProbability(p) ? fromEnd(p, b, a) : NaN;
}
isf.factory = factoryOf(isf);

export default quantile;
