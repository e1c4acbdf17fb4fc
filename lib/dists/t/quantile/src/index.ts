import { type Forms, formsFrom } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { studentQuantile } from "@ogive/core-student/quantile";

/**
 * The value that a Student's t variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 5); // => ~0.9195
 * quantile.factory(5)(0.8); // => ~0.9195
 */
export const quantile: Forms<[p: number, v: number]> = formsFrom(
  studentQuantile,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 5); // => ~3.365
 */
export const isf: typeof quantile = formsFrom(studentQuantile, true, interpolating);

export default quantile;
