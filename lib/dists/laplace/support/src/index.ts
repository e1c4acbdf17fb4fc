import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Laplace variable.
 *
 * @param mu - location
 * @param b - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2); // => [-Infinity, Infinity]
 */
export function support(mu: number, b: number): [number, number] {
  return isValid(mu, b) ? [-Infinity, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2); // => true
 */
export function isValid(mu: number, b: number): boolean {
  return Number.isFinite(mu) && isPositive(b);
}

export default support;
