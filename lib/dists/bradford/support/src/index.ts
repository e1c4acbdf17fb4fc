import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Bradford variable.
 *
 * @param c - shape, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3); // => [0, 1]
 */
export const support: Converting<[c: number], [number, number]> = converting((c) =>
  inRange(c) ? [0, 1] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3); // => true
 */
export const isValid: Converting<[c: number], boolean> = converting(inRange);

export default support;
