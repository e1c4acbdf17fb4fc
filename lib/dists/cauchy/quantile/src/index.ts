import { isProbability } from "@ogive/core-domain";
import { sinpiNear } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-cauchy-support/valid";

/** Each branch keeps the tangent's argument small and exact. */
function offset(p: number, gamma: number): number {
  return (gamma * sinpiNear(p - 0.5)) / sinpiNear(p < 0.5 ? p + 0 : 1 - p);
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
export const quantile: Forms<[p: number, x0: number, gamma: number]> = formsOf((p, x0, gamma) =>
  isValid(x0, gamma) && isProbability(p) ? x0 + offset(p, gamma) : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2); // => ~64.64
 */
export const isf: typeof quantile = formsOf((p, x0, gamma) =>
  isValid(x0, gamma) && isProbability(p) ? x0 - offset(p, gamma) : NaN,
);

export default quantile;
