import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Bernoulli variable.
 *
 * @param p - probability of a 1, in [0, 1]
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0.3); // => [0, 1]
 */
export const support: Converting<[p: number], [number, number]> = converting((p) =>
  inRange(p) ? [p === 1 ? 1 : 0, p === 0 ? 0 : 1] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0.3); // => true
 */
export const isValid: Converting<[p: number], boolean> = converting(inRange);

export default support;
