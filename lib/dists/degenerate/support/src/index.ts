import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a degenerate variable.
 *
 * @param mu - the one value
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3); // => [3, 3]
 */
export const support: Converting<[mu: number], [number, number]> = converting((mu) =>
  inRange(mu) ? [mu, mu] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3); // => true
 */
export const isValid: Converting<[mu: number], boolean> = converting(inRange);

export default support;
