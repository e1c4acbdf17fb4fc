import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { gammaTails } from "@ogive/core-incomplete-gamma/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, opposite, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-invgamma-support/valid";

function prepare(shape: number, scale: number): Prepared<Tail> {
  if (!isValid(shape, scale)) return invalid;
  const tails = gammaTails(shape);
  return (x, tail) => tails(scale, 1 / Math.max(x, 0), opposite(tail));
}

/**
 * The probability that an inverse gamma variable is at most `x`: the upper incomplete gamma
 * function at scale / x.
 *
 * @param x - value
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 3, 2); // => ~0.6767
 * cdf.factory(3, 2)(1); // => ~0.6767
 */
export const cdf: Forms<[x: number, shape: number, scale: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 3, 2); // => ~0.3233
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 3, 2); // => ~-0.3906
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 3, 2); // => ~-1.129
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
