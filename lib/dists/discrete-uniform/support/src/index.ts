import { isNonNegative } from "@ogive/core-domain";

/**
 * The least and greatest values of a discrete uniform variable.
 *
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 6); // => [1, 6]
 */
export function support(a: number, b: number): [number, number] {
  return isValid(a, b) ? [a, b] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 6); // => true
 */
export function isValid(a: number, b: number): boolean {
  return Number.isInteger(a) && Number.isInteger(b) && isNonNegative(b - a);
}

export default support;
