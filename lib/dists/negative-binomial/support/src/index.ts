import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a negative binomial variable.
 *
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(4, 0.4); // => [0, Infinity]
 */
export const support: Converting<[r: number, p: number], [number, number]> = converting((r, p) =>
  inRange(r, p) ? [0, p === 1 ? 0 : Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(4, 0.4); // => true
 */
export const isValid: Converting<[r: number, p: number], boolean> = converting(inRange);

export default support;
