import { isProbability } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-cauchy-support";

/** Each branch keeps the tangent's argument small and exact. */
function offset(p: number, gamma: number): number {
  if (p < 0.25) return -gamma / Math.tan(Math.PI * (p + 0));
  return p > 0.75 ? -offset(1 - p, gamma) : gamma * Math.tan(Math.PI * (p - 0.5));
}

/**
 * The value that a Cauchy variable stays below with probability `p`: x₀ + γ tan(π (p − ½)).
 *
 * @param p - probability, in [0, 1]
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 2); // => ~3.753
 * quantile.factory(1, 2)(0.8); // => ~3.753
 */
export function quantile(p: number, x0: number, gamma: number): number {
  return isValid(x0, gamma) && isProbability(p) ? x0 + offset(p, gamma) : NaN;
}
quantile.factory = factoryOf(quantile);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2); // => ~64.64
 */
export function isf(p: number, x0: number, gamma: number): number {
  return isValid(x0, gamma) && isProbability(p) ? x0 - offset(p, gamma) : NaN;
}
isf.factory = factoryOf(isf);

export default quantile;
