import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Weibull variable.
 *
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [0, Infinity]
 */
export function support(k: number, scale: number): [number, number] {
  return isValid(k, scale) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export function isValid(k: number, scale: number): boolean {
  return isPositive(k) && isPositive(scale);
}

export default support;
