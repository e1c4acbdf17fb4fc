import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a binomial variable.
 *
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(20, 0.2); // => [0, 20]
 */
export const support: Converting<[n: number, p: number], [number, number]> = converting((n, p) =>
  inRange(n, p) ? [p === 1 ? n : 0, p === 0 ? 0 : n] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(20, 0.2); // => true
 */
export const isValid: Converting<[n: number, p: number], boolean> = converting(inRange);

export default support;
