import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Cauchy variable.
 *
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2); // => [-Infinity, Infinity]
 */
export const support: Converting<[x0: number, gamma: number], [number, number]> = converting(
  (x0, gamma) => (inRange(x0, gamma) ? [-Infinity, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2); // => true
 */
export const isValid: Converting<[x0: number, gamma: number], boolean> = converting(inRange);

export default support;
