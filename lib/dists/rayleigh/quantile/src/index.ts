import { times } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-rayleigh-support";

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
export function quantile(p: number, sigma: number): number {
  return invert(p, sigma, false);
}
quantile.factory = factoryOf(quantile);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2); // => ~6.07
 */
export function isf(p: number, sigma: number): number {
  return invert(p, sigma, true);
}
isf.factory = factoryOf(isf);

export default quantile;
