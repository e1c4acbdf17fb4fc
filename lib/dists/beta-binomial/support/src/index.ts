import { converting, type Converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a beta-binomial variable.
 *
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(12, 2, 3); // => [0, 12]
 */
export const support: Converting<[n: number, alpha: number, beta: number], [number, number]> =
  converting((n, alpha, beta) => (inRange(n, alpha, beta) ? [0, n] : [NaN, NaN]));

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(12, 2, 3); // => true
 */
export const isValid: Converting<[n: number, alpha: number, beta: number], boolean> =
  converting(inRange);

export default support;
