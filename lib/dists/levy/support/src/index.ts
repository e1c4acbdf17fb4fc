import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Lévy variable.
 *
 * @param mu - location
 * @param c - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(10, 2); // => [10, Infinity]
 */
export function support(mu: number, c: number): [number, number] {
  return isValid(mu, c) ? [mu, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(10, 2); // => true
 */
export function isValid(mu: number, c: number): boolean {
  return Number.isFinite(mu) && isPositive(c);
}

export default support;
