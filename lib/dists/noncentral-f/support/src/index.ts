import { converting, type Converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a noncentral F variable.
 *
 * @param d1 - numerator degrees of freedom, above 0
 * @param d2 - denominator degrees of freedom, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(5, 12, 3); // => [0, Infinity]
 */
export const support: Converting<[d1: number, d2: number, lambda: number], [number, number]> =
  converting((d1, d2, lambda) => (inRange(d1, d2, lambda) ? [0, Infinity] : [NaN, NaN]));

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(5, 12, 3); // => true
 */
export const isValid: Converting<[d1: number, d2: number, lambda: number], boolean> =
  converting(inRange);

export default support;
