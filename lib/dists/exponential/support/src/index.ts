import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of an exponential variable.
 *
 * @param rate - rate, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2); // => [0, Infinity]
 */
export const support: Converting<[rate: number], [number, number]> = converting((rate) =>
  inRange(rate) ? [0, Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2); // => true
 */
export const isValid: Converting<[rate: number], boolean> = converting(inRange);

export default support;
