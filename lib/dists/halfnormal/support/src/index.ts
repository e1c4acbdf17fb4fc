import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a half-normal variable.
 *
 * @param sigma - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2); // => [0, Infinity]
 */
export function support(sigma: number): [number, number] {
  return isValid(sigma) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2); // => true
 */
export function isValid(sigma: number): boolean {
  return isPositive(sigma);
}

export default support;
