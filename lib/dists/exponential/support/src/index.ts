import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of an exponential variable.
 *
 * @param rate - rate, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2); // => [0, Infinity]
 */
export function support(rate: number): [number, number] {
  return isValid(rate) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2); // => true
 */
export function isValid(rate: number): boolean {
  return isPositive(rate);
}

export default support;
