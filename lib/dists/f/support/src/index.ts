import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of an F variable.
 *
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(4, 7); // => [0, Infinity]
 */
export function support(d1: number, d2: number): [number, number] {
  return isValid(d1, d2) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(4, 7); // => true
 */
export function isValid(d1: number, d2: number): boolean {
  return isPositive(d1) && isPositive(d2);
}

export default support;
