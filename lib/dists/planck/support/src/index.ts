import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Planck (discrete exponential) variable.
 *
 * @param lambda - rate, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0.7); // => [0, Infinity]
 */
export function support(lambda: number): [number, number] {
  return isValid(lambda) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0.7); // => true
 */
export function isValid(lambda: number): boolean {
  return isPositive(lambda);
}

export default support;
