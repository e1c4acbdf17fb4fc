import { isProbability } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-degenerate-support";

/**
 * The value that a degenerate variable stays below with probability `p`: μ.
 *
 * @param p - probability, in [0, 1]
 * @param mu - the one value
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3); // => 3
 * quantile.factory(3)(0.8); // => 3
 */
export function quantile(p: number, mu: number): number {
  return isValid(mu) && isProbability(p) ? mu : NaN;
}
quantile.factory = factoryOf(quantile);

/**
 * The value that is exceeded with probability `p`. It is μ too.
 *
 * @example
 * isf(0.01, 3); // => 3
 */
export function isf(p: number, mu: number): number {
  return quantile(p, mu);
}
isf.factory = factoryOf(isf);

export default quantile;
