import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of an inverse gamma variable.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 2); // => [0, Infinity]
 */
export function support(shape: number, scale: number): [number, number] {
  return isValid(shape, scale) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 2); // => true
 */
export function isValid(shape: number, scale: number): boolean {
  return isPositive(shape) && isPositive(scale);
}

export default support;
