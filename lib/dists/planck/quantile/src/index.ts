import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-planck-support";
import { planckInverse } from "./invert.js";

function prepare(lambda: number): Prepared<boolean> {
  if (!isValid(lambda)) return invalid;
  return planckInverse(lambda);
}

/**
 * The least value of a Planck (discrete exponential) variable whose cdf reaches `p`.
 *
 * @param p - probability, in [0, 1]
 * @param lambda - rate, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 0.7); // => 2
 * quantile.factory(0.7)(0.8); // => 2
 */
export function quantile(p: number, lambda: number): number {
  return prepare(lambda)(p, false);
}
quantile.factory = factoryFrom(prepare, false);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 0.7); // => 6
 */
export function isf(p: number, lambda: number): number {
  return prepare(lambda)(p, true);
}
isf.factory = factoryFrom(prepare, true);

export default quantile;
