import { converting, type Converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a skew-normal variable.
 *
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2, 3); // => [-Infinity, Infinity]
 */
export const support: Converting<[xi: number, omega: number, alpha: number], [number, number]> =
  converting((xi, omega, alpha) =>
    inRange(xi, omega, alpha) ? [-Infinity, Infinity] : [NaN, NaN],
  );

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2, 3); // => true
 */
export const isValid: Converting<[xi: number, omega: number, alpha: number], boolean> =
  converting(inRange);

export default support;
