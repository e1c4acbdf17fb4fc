import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a truncated normal variable.
 *
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(-1, 3, 0.5, 2); // => [-1, 3]
 */
export const support: Converting<
  [a: number, b: number, mu: number, sigma: number],
  [number, number]
> = converting((a, b, mu, sigma) => (inRange(a, b, mu, sigma) ? [a, b] : [NaN, NaN]));

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(-1, 3, 0.5, 2); // => true
 */
export const isValid: Converting<[a: number, b: number, mu: number, sigma: number], boolean> =
  converting(inRange);

export default support;
