import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a log-uniform variable.
 *
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 20); // => [1, 20]
 */
export const support: Converting<[a: number, b: number], [number, number]> = converting((a, b) =>
  inRange(a, b) ? [a, b] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 20); // => true
 */
export const isValid: Converting<[a: number, b: number], boolean> = converting(inRange);

export default support;
