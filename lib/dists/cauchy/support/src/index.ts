import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Cauchy variable.
 *
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2); // => [-Infinity, Infinity]
 */
export function support(x0: number, gamma: number): [number, number] {
  return isValid(x0, gamma) ? [-Infinity, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2); // => true
 */
export function isValid(x0: number, gamma: number): boolean {
  return Number.isFinite(x0) && isPositive(gamma);
}

export default support;
