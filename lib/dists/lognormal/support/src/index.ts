import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a lognormal variable.
 *
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 0.5); // => [0, Infinity]
 */
export const support: Converting<[mu: number, sigma: number], [number, number]> = converting(
  (mu, sigma) => (inRange(mu, sigma) ? [0, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 0.5); // => true
 */
export const isValid: Converting<[mu: number, sigma: number], boolean> = converting(inRange);

export default support;
