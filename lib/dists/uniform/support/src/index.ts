import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a uniform variable.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 6); // => [2, 6]
 */
export function support(a: number, b: number): [number, number] {
  return isValid(a, b) ? [a, b] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 6); // => true
 */
export function isValid(a: number, b: number): boolean {
  return isPositive(b - a);
}

export default support;
