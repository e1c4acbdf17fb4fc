import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a triangular variable.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 4, 2.5); // => [2, 4]
 */
export const support: Converting<[a: number, b: number, c: number], [number, number]> = converting(
  (a, b, c) => (inRange(a, b, c) ? [a, b] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 4, 2.5); // => true
 */
export const isValid: Converting<[a: number, b: number, c: number], boolean> = converting(inRange);

export default support;
