import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of an arcsine variable.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0, 4); // => [0, 4]
 */
export const support: Converting<[a: number, b: number], [number, number]> = converting((a, b) =>
  inRange(a, b) ? [a, b] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0, 4); // => true
 */
export const isValid: Converting<[a: number, b: number], boolean> = converting(inRange);

export default support;
