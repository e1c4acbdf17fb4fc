import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of an Erlang variable.
 *
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 1.5); // => [0, Infinity]
 */
export const support: Converting<[k: number, rate: number], [number, number]> = converting(
  (k, rate) => (inRange(k, rate) ? [0, k === 0 ? 0 : Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 1.5); // => true
 */
export const isValid: Converting<[k: number, rate: number], boolean> = converting(inRange);

export default support;
