import { areShapes } from "@ogive/core-domain";

/**
 * The least and greatest values of a beta prime variable.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [0, Infinity]
 */
export function support(alpha: number, beta: number): [number, number] {
  return isValid(alpha, beta) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export function isValid(alpha: number, beta: number): boolean {
  return areShapes(alpha, beta);
}

export default support;
