import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Gompertz variable.
 *
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0.2, 2); // => [0, Infinity]
 */
export const support: Converting<[shape: number, rate: number], [number, number]> = converting(
  (shape, rate) => (inRange(shape, rate) ? [0, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0.2, 2); // => true
 */
export const isValid: Converting<[shape: number, rate: number], boolean> = converting(inRange);

export default support;
