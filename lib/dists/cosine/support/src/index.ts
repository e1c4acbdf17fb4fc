import { isNonNegative } from "@ogive/core-domain";

/**
 * The least and greatest values of a raised cosine variable.
 *
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 2); // => [-1, 3]
 */
export function support(mu: number, s: number): [number, number] {
  return isValid(mu, s) ? [mu - s, mu + s] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 2); // => true
 */
export function isValid(mu: number, s: number): boolean {
  return Number.isFinite(mu) && isNonNegative(s);
}

export default support;
