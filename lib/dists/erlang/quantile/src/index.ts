import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { isValid } from "@ogive/dists-erlang-support/valid";
import { gammaQuantile } from "@ogive/dists-gamma-quantile/formula";

function prepare(k: number, rate: number): Prepared<boolean> {
  if (!isValid(k, rate)) return invalid;
  return gammaQuantile(k, rate);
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
export const quantile: Forms<[p: number, k: number, rate: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 1.5); // => ~5.604
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
