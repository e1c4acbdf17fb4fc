import { converting, type Converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a noncentral t variable.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @param delta - noncentrality, at most 1e150 in size
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(10, 1.5); // => [-Infinity, Infinity]
 */
export const support: Converting<[v: number, delta: number], [number, number]> = converting(
  (v, delta) => (inRange(v, delta) ? [-Infinity, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(10, 1.5); // => true
 */
export const isValid: Converting<[v: number, delta: number], boolean> = converting(inRange);

export default support;
