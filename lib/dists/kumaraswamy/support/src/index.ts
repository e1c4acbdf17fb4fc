import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Kumaraswamy variable.
 *
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [0, 1]
 */
export function support(a: number, b: number): [number, number] {
  return isValid(a, b) ? [0, 1] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export function isValid(a: number, b: number): boolean {
  return isPositive(a) && isPositive(b);
}

export default support;
