import { isNonNegative, isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a gamma variable.
 *
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 1.5); // => [0, Infinity]
 */
export function support(shape: number, rate: number): [number, number] {
  return isValid(shape, rate) ? [0, shape === 0 ? 0 : Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 1.5); // => true
 */
export function isValid(shape: number, rate: number): boolean {
  return isNonNegative(shape) && isPositive(rate);
}

export default support;
