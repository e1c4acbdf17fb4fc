import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Planck (discrete exponential) variable.
 *
 * @param lambda - rate, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0.7); // => [0, Infinity]
 */
export const support: Converting<[lambda: number], [number, number]> = converting((lambda) =>
  inRange(lambda) ? [0, Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0.7); // => true
 */
export const isValid: Converting<[lambda: number], boolean> = converting(inRange);

export default support;
