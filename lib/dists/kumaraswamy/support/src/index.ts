import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Kumaraswamy variable.
 *
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [0, 1]
 */
export const support: Converting<[a: number, b: number], [number, number]> = converting((a, b) =>
  inRange(a, b) ? [0, 1] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export const isValid: Converting<[a: number, b: number], boolean> = converting(inRange);

export default support;
