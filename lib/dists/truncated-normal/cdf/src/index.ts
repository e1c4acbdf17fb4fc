import { type Forms, formsFrom } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { truncatedTails } from "./formula.js";

/**
 * The probability that a truncated normal variable is at most `x`.
 *
 * @param x - value
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, -1, 3, 0.5, 2); // => ~0.5572
 * cdf.factory(-1, 3, 0.5, 2)(1); // => ~0.5572
 */
export const cdf: Forms<[x: number, a: number, b: number, mu: number, sigma: number]> = formsFrom(
  truncatedTails,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, -1, 3, 0.5, 2); // => ~0.4428
 */
export const sf: typeof cdf = formsFrom(truncatedTails, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, -1, 3, 0.5, 2); // => ~-0.5848
 */
export const logcdf: typeof cdf = formsFrom(truncatedTails, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, -1, 3, 0.5, 2); // => ~-0.8147
 */
export const logsf: typeof cdf = formsFrom(truncatedTails, LOGSF, interpolating);

export default cdf;
