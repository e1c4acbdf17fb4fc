import { type Forms, formsFrom } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { gammaTailsAtRate } from "./formula.js";

/**
 * The probability that a gamma variable is at most `x`: the regularized incomplete gamma function
 * at rate · x.
 *
 * @param x - value
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 3, 1.5); // => ~0.5768
 * cdf.factory(3, 1.5)(2); // => ~0.5768
 */
export const cdf: Forms<[x: number, shape: number, rate: number]> = formsFrom(
  gammaTailsAtRate,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 3, 1.5); // => ~0.4232
 */
export const sf: typeof cdf = formsFrom(gammaTailsAtRate, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 3, 1.5); // => ~-0.5502
 */
export const logcdf: typeof cdf = formsFrom(gammaTailsAtRate, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 3, 1.5); // => ~-0.8599
 */
export const logsf: typeof cdf = formsFrom(gammaTailsAtRate, LOGSF, interpolating);

export default cdf;
