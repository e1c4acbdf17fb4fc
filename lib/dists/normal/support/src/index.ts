import { isNonNegative } from "@ogive/core-domain";

/**
 * The least and greatest values of a normal variable.
 *
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(2, 3); // => [-Infinity, Infinity]
 */
export function support(mu: number, sigma: number): [number, number] {
  if (!isValid(mu, sigma)) return [NaN, NaN];
  return sigma === 0 ? [mu, mu] : [-Infinity, Infinity];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(2, 3); // => true
 */
export function isValid(mu: number, sigma: number): boolean {
  return Number.isFinite(mu) && isNonNegative(sigma);
}

export default support;
