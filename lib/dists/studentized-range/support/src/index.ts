import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a studentized range variable.
 *
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 10); // => [0, Infinity]
 */
export const support: Converting<[r: number, v: number], [number, number]> = converting((r, v) =>
  inRange(r, v) ? [0, Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 10); // => true
 */
export const isValid: Converting<[r: number, v: number], boolean> = converting(inRange);

export default support;
