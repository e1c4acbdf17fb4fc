import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Laplace variable.
 *
 * @param mu - location
 * @param b - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2); // => [-Infinity, Infinity]
 */
export const support: Converting<[mu: number, b: number], [number, number]> = converting((mu, b) =>
  inRange(mu, b) ? [-Infinity, Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2); // => true
 */
export const isValid: Converting<[mu: number, b: number], boolean> = converting(inRange);

export default support;
