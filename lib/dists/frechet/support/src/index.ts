import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Fréchet variable.
 *
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 2, 1); // => [1, Infinity]
 */
export const support: Converting<[alpha: number, s: number, m: number], [number, number]> =
  converting((alpha, s, m) => (inRange(alpha, s, m) ? [m, Infinity] : [NaN, NaN]));

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 2, 1); // => true
 */
export const isValid: Converting<[alpha: number, s: number, m: number], boolean> =
  converting(inRange);

export default support;
