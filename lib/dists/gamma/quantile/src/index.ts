import { type Forms, formsFrom } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { gammaQuantile } from "./formula.js";

/**
 * The value that a gamma variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3, 1.5); // => ~2.853
 * quantile.factory(3, 1.5)(0.8); // => ~2.853
 */
export const quantile: Forms<[p: number, shape: number, rate: number]> = formsFrom(
  gammaQuantile,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 1.5); // => ~5.604
 */
export const isf: typeof quantile = formsFrom(gammaQuantile, true, interpolating);

export default quantile;
