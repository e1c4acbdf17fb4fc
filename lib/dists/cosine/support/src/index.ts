import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a raised cosine variable.
 *
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2); // => [-1, 3]
 */
export const support: Converting<[mu: number, s: number], [number, number]> = converting((mu, s) =>
  inRange(mu, s) ? [mu - s, mu + s] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2); // => true
 */
export const isValid: Converting<[mu: number, s: number], boolean> = converting(inRange);

export default support;
