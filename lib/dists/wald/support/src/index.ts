import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Wald (inverse Gaussian) variable.
 *
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1.5, 4); // => [0, Infinity]
 */
export const support: Converting<[mu: number, lambda: number], [number, number]> = converting(
  (mu, lambda) => {
    if (!inRange(mu, lambda)) return [NaN, NaN];
    return lambda === 0 ? [mu, mu] : [0, Infinity];
  },
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1.5, 4); // => true
 */
export const isValid: Converting<[mu: number, lambda: number], boolean> = converting(inRange);

export default support;
