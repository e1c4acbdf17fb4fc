import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a lognormal variable.
 *
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 0.5); // => [0, Infinity]
 */
export function support(mu: number, sigma: number): [number, number] {
  return isValid(mu, sigma) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 0.5); // => true
 */
export function isValid(mu: number, sigma: number): boolean {
  return Number.isFinite(mu) && isPositive(sigma);
}

export default support;
