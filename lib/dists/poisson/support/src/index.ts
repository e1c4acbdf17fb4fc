import { isNonNegative } from "@ogive/core-domain";

/**
 * The least and greatest values of a Poisson variable.
 *
 * @param lambda - mean, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(4.2); // => [0, Infinity]
 */
export function support(lambda: number): [number, number] {
  return isValid(lambda) ? [0, lambda === 0 ? 0 : Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(4.2); // => true
 */
export function isValid(lambda: number): boolean {
  return isNonNegative(lambda);
}

export default support;
