import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a normal variable.
 *
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [-Infinity, Infinity]
 */
export const support: Converting<[mu: number, sigma: number], [number, number]> = converting(
  (mu, sigma) => {
    if (!inRange(mu, sigma)) return [NaN, NaN];
    return sigma === 0 ? [mu, mu] : [-Infinity, Infinity];
  },
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export const isValid: Converting<[mu: number, sigma: number], boolean> = converting(inRange);

export default support;
