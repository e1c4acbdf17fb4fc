import { isNonNegative } from "@ogive/core-domain";

/**
 * The least and greatest values of a logistic variable.
 *
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(10, 2); // => [-Infinity, Infinity]
 */
export function support(mu: number, s: number): [number, number] {
  if (!isValid(mu, s)) return [NaN, NaN];
  return s === 0 ? [mu, mu] : [-Infinity, Infinity];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(10, 2); // => true
 */
export function isValid(mu: number, s: number): boolean {
  return Number.isFinite(mu) && isNonNegative(s);
}

export default support;
