import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Weibull variable.
 *
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [0, Infinity]
 */
export const support: Converting<[k: number, scale: number], [number, number]> = converting(
  (k, scale) => (inRange(k, scale) ? [0, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export const isValid: Converting<[k: number, scale: number], boolean> = converting(inRange);

export default support;
