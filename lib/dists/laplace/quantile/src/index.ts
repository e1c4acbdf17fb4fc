import { log } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-laplace-support";

function standard(p: number): number {
  return p <= 0.5 ? log(2 * p) : -log(2 * (1 - p));
}

/**
 * The value that a Laplace variable stays below with probability `p`: μ + b ln(2p) up to one half,
 * and its mirror image beyond.
 *
 * @param p - probability, in [0, 1]
 * @param mu - location
 * @param b - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 2); // => ~2.833
 * quantile.factory(1, 2)(0.8); // => ~2.833
 */
export function quantile(p: number, mu: number, b: number): number {
  return isValid(mu, b) ? mu + b * standard(p) : NaN;
}
quantile.factory = factoryOf(quantile);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2); // => ~8.824
 */
export function isf(p: number, mu: number, b: number): number {
  return isValid(mu, b) ? mu - b * standard(p) : NaN;
}
isf.factory = factoryOf(isf);

export default quantile;
