import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of an F variable.
 *
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(4, 7); // => [0, Infinity]
 */
export const support: Converting<[d1: number, d2: number], [number, number]> = converting(
  (d1, d2) => (inRange(d1, d2) ? [0, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(4, 7); // => true
 */
export const isValid: Converting<[d1: number, d2: number], boolean> = converting(inRange);

export default support;
