import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { isValid } from "@ogive/dists-erlang-support";
import { prepare as gamma } from "@ogive/dists-gamma-quantile/prepare";

function prepare(k: number, rate: number): Prepared<boolean> {
  if (!isValid(k, rate)) return invalid;
  return gamma(k, rate);
}

/**
 * The value that an Erlang variable stays below with probability `p`: that of a gamma with a whole
 * shape.
 *
 * @param p - probability, in [0, 1]
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3, 1.5); // => ~2.853
 * quantile.factory(3, 1.5)(0.8); // => ~2.853
 */
export function quantile(p: number, k: number, rate: number): number {
  return prepare(k, rate)(p, false);
}
quantile.factory = factoryFrom(prepare, false, piecewise);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 1.5); // => ~5.604
 */
export function isf(p: number, k: number, rate: number): number {
  return prepare(k, rate)(p, true);
}
isf.factory = factoryFrom(prepare, true, piecewise);

export default quantile;
