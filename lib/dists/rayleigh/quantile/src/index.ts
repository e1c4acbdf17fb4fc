import { times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-rayleigh-support/valid";

function invert(p: number, sigma: number, upper: boolean): number {
  return isValid(sigma) ? times(sigma, Math.sqrt(2 * hazardAt(p, upper))) : NaN;
}

/**
 * The value that a Rayleigh variable stays below with probability `p`: σ √(−2 ln(1 − p)).
 *
 * @param p - probability, in [0, 1]
 * @param sigma - scale, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2); // => ~3.588
 * quantile.factory(2)(0.8); // => ~3.588
 */
export const quantile: Forms<[p: number, sigma: number]> = formsOf((p, sigma) =>
  invert(p, sigma, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2); // => ~6.07
 */
export const isf: typeof quantile = formsOf((p, sigma) => invert(p, sigma, true));

export default quantile;
