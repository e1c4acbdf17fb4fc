import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a beta prime variable.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [0, Infinity]
 */
export const support: Converting<[alpha: number, beta: number], [number, number]> = converting(
  (alpha, beta) => (inRange(alpha, beta) ? [0, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export const isValid: Converting<[alpha: number, beta: number], boolean> = converting(inRange);

export default support;
