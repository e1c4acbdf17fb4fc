import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Bradford variable.
 *
 * @param c - shape, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3); // => [0, 1]
 */
export function support(c: number): [number, number] {
  return isValid(c) ? [0, 1] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3); // => true
 */
export function isValid(c: number): boolean {
  return isPositive(c);
}

export default support;
