import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { powerAt } from "@ogive/dists-pert-support/shapes";
import { isValid } from "@ogive/dists-pert-support/valid";

function prepare(a: number, b: number, mode: number): Prepared<Tail> {
  if (!isValid(a, b, mode)) return invalid;
  const tails = betaTails(1 + powerAt(a, a, b, mode), 1 + powerAt(b, a, b, mode));
  return (x, tail) => (x > a && x < b ? tails(x - a, b - x, tail) : step(x, b, tail));
}

/**
 * The probability that a PERT variable is at most `x`: the regularized incomplete beta function at
 * (x − a) / (b − a).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 0, 10, 3); // => ~0.5938
 * cdf.factory(0, 10, 3)(4); // => ~0.5938
 */
export const cdf: Forms<[x: number, a: number, b: number, mode: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 0, 10, 3); // => ~0.4062
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 0, 10, 3); // => ~-0.5212
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 0, 10, 3); // => ~-0.9009
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
