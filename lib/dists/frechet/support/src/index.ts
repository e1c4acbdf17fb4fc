import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Fréchet variable.
 *
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 2, 1); // => [1, Infinity]
 */
export function support(alpha: number, s: number, m: number): [number, number] {
  return isValid(alpha, s, m) ? [m, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 2, 1); // => true
 */
export function isValid(alpha: number, s: number, m: number): boolean {
  return isPositive(alpha) && isPositive(s) && Number.isFinite(m);
}

export default support;
