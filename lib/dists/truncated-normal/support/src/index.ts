import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a truncated normal variable.
 *
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(-1, 3, 0.5, 2); // => [-1, 3]
 */
export function support(a: number, b: number, mu: number, sigma: number): [number, number] {
  return isValid(a, b, mu, sigma) ? [a, b] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(-1, 3, 0.5, 2); // => true
 */
export function isValid(a: number, b: number, mu: number, sigma: number): boolean {
  return a < b && Number.isFinite(mu) && isPositive(sigma);
}

export default support;
