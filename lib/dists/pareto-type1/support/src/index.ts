import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Pareto variable.
 *
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 2); // => [2, Infinity]
 */
export function support(alpha: number, minimum: number): [number, number] {
  return isValid(alpha, minimum) ? [minimum, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 2); // => true
 */
export function isValid(alpha: number, minimum: number): boolean {
  return isPositive(alpha) && isPositive(minimum);
}

export default support;
