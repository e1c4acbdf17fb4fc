import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a PERT variable.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0, 10, 3); // => [0, 10]
 */
export const support: Converting<[a: number, b: number, mode: number], [number, number]> =
  converting((a, b, mode) => (inRange(a, b, mode) ? [a, b] : [NaN, NaN]));

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0, 10, 3); // => true
 */
export const isValid: Converting<[a: number, b: number, mode: number], boolean> =
  converting(inRange);

export default support;
