import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Gumbel variable.
 *
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 3); // => [-Infinity, Infinity]
 */
export const support: Converting<[mu: number, beta: number], [number, number]> = converting(
  (mu, beta) => (inRange(mu, beta) ? [-Infinity, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 3); // => true
 */
export const isValid: Converting<[mu: number, beta: number], boolean> = converting(inRange);

export default support;
