import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-erlang-support/valid";
import { gammaTailsAtRate } from "@ogive/dists-gamma-cdf/formula";

function prepare(k: number, rate: number): Prepared<Tail> {
  if (!isValid(k, rate)) return invalid;
  return gammaTailsAtRate(k, rate);
}

/**
 * The probability that an Erlang variable is at most `x`: that of a gamma with a whole shape.
 *
 * @param x - value
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 3, 1.5); // => ~0.5768
 * cdf.factory(3, 1.5)(2); // => ~0.5768
 */
export const cdf: Forms<[x: number, k: number, rate: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 3, 1.5); // => ~0.4232
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 3, 1.5); // => ~-0.5502
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 3, 1.5); // => ~-0.8599
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
