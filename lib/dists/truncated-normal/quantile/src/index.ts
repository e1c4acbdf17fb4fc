import { type Forms, formsFrom } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { truncatedQuantile } from "./formula.js";

/**
 * The value that a truncated normal variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, -1, 3, 0.5, 2); // => ~1.918
 * quantile.factory(-1, 3, 0.5, 2)(0.8); // => ~1.918
 */
export const quantile: Forms<[p: number, a: number, b: number, mu: number, sigma: number]> =
  formsFrom(truncatedQuantile, false, interpolating);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, -1, 3, 0.5, 2); // => ~2.928
 */
export const isf: typeof quantile = formsFrom(truncatedQuantile, true, interpolating);

export default quantile;
