import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Pareto variable.
 *
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 2); // => [2, Infinity]
 */
export const support: Converting<[alpha: number, minimum: number], [number, number]> = converting(
  (alpha, minimum) => (inRange(alpha, minimum) ? [minimum, Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 2); // => true
 */
export const isValid: Converting<[alpha: number, minimum: number], boolean> = converting(inRange);

export default support;
