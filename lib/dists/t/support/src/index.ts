import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Student's t variable.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(5); // => [-Infinity, Infinity]
 */
export const support: Converting<[v: number], [number, number]> = converting((v) =>
  inRange(v) ? [-Infinity, Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(5); // => true
 */
export const isValid: Converting<[v: number], boolean> = converting(inRange);

export default support;
