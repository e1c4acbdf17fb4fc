import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a log-logistic variable.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0, which is the median
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(6, 2); // => [0, Infinity]
 */
export const support: Converting<[shape: number, scale: number], [number, number]> = converting(
  (shape, scale) => (inRange(shape, scale) ? [0, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(6, 2); // => true
 */
export const isValid: Converting<[shape: number, scale: number], boolean> = converting(inRange);

export default support;
