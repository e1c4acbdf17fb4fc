import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a chi variable.
 *
 * @param k - degrees of freedom, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3); // => [0, Infinity]
 */
export const support: Converting<[k: number], [number, number]> = converting((k) =>
  inRange(k) ? [0, k === 0 ? 0 : Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3); // => true
 */
export const isValid: Converting<[k: number], boolean> = converting(inRange);

export default support;
