import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Lévy variable.
 *
 * @param mu - location
 * @param c - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(10, 2); // => [10, Infinity]
 */
export const support: Converting<[mu: number, c: number], [number, number]> = converting((mu, c) =>
  inRange(mu, c) ? [mu, Infinity] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(10, 2); // => true
 */
export const isValid: Converting<[mu: number, c: number], boolean> = converting(inRange);

export default support;
