import { isNonNegative } from "@ogive/core-domain";

/**
 * The least and greatest values of a chi-square variable.
 *
 * @param k - degrees of freedom, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(5); // => [0, Infinity]
 */
export function support(k: number): [number, number] {
  return isValid(k) ? [0, k === 0 ? 0 : Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(5); // => true
 */
export function isValid(k: number): boolean {
  return isNonNegative(k);
}

export default support;
