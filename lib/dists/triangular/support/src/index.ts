import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a triangular variable.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 4, 2.5); // => [2, 4]
 */
export function support(a: number, b: number, c: number): [number, number] {
  return isValid(a, b, c) ? [a, b] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 4, 2.5); // => true
 */
export function isValid(a: number, b: number, c: number): boolean {
  return isPositive(b - a) && a <= c && c <= b;
}

export default support;
