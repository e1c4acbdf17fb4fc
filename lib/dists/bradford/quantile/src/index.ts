import { isProbability } from "@ogive/core-domain";
import { exprel, log1p } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-bradford-support";

function invert(p: number, c: number, upper: boolean): number {
  if (!isValid(c) || !isProbability(p)) return NaN;
  const below = upper ? 1 - p : p;
  const total = log1p(c);
  return below === 1 ? 1 : Math.min(below * exprel(below * total) * (total / c), 1);
}

/**
 * The value that a Bradford variable stays below with probability `p`: ((1 + c)ᵖ − 1) / c.
 *
 * @param p - probability, in [0, 1]
 * @param c - shape, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3); // => ~0.6771
 * quantile.factory(3)(0.8); // => ~0.6771
 */
export function quantile(p: number, c: number): number {
  return invert(p, c, false);
}
quantile.factory = factoryOf(quantile);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3); // => ~0.9816
 */
export function isf(p: number, c: number): number {
  return invert(p, c, true);
}
isf.factory = factoryOf(isf);

export default quantile;
