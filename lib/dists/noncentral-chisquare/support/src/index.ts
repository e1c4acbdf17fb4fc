import { converting, type Converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a noncentral chi-square variable.
 *
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(4, 3); // => [0, Infinity]
 */
export const support: Converting<[k: number, lambda: number], [number, number]> = converting(
  (k, lambda) => (inRange(k, lambda) ? [0, k + lambda === 0 ? 0 : Infinity] : [NaN, NaN]),
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(4, 3); // => true
 */
export const isValid: Converting<[k: number, lambda: number], boolean> = converting(inRange);

export default support;
