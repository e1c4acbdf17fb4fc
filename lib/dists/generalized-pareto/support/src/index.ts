import { endOf } from "@ogive/core-box-cox";
import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a generalized Pareto variable.
 *
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the exponential and one below 0 gives an upper end
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2, 0.1); // => [1, Infinity]
 */
export const support: Converting<[mu: number, sigma: number, xi: number], [number, number]> =
  converting((mu, sigma, xi) =>
    inRange(mu, sigma, xi) ? [mu, xi < 0 ? endOf(mu, sigma, xi) : Infinity] : [NaN, NaN],
  );

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2, 0.1); // => true
 */
export const isValid: Converting<[mu: number, sigma: number, xi: number], boolean> =
  converting(inRange);

export default support;
