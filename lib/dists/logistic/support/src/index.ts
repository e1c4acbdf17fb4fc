import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a logistic variable.
 *
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(10, 2); // => [-Infinity, Infinity]
 */
export const support: Converting<[mu: number, s: number], [number, number]> = converting(
  (mu, s) => {
    if (!inRange(mu, s)) return [NaN, NaN];
    return s === 0 ? [mu, mu] : [-Infinity, Infinity];
  },
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(10, 2); // => true
 */
export const isValid: Converting<[mu: number, s: number], boolean> = converting(inRange);

export default support;
