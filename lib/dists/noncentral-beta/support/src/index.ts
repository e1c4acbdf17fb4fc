import { converting, type Converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a noncentral beta variable.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 5, 4); // => [0, 1]
 */
export const support: Converting<[alpha: number, beta: number, lambda: number], [number, number]> =
  converting((alpha, beta, lambda) => (inRange(alpha, beta, lambda) ? [0, 1] : [NaN, NaN]));

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 5, 4); // => true
 */
export const isValid: Converting<[alpha: number, beta: number, lambda: number], boolean> =
  converting(inRange);

export default support;
