import { isPositive } from "@ogive/core-domain";

/**
 * The least and greatest values of a Gumbel variable.
 *
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(1, 3); // => [-Infinity, Infinity]
 */
export function support(mu: number, beta: number): [number, number] {
  return isValid(mu, beta) ? [-Infinity, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(1, 3); // => true
 */
export function isValid(mu: number, beta: number): boolean {
  return Number.isFinite(mu) && isPositive(beta);
}

export default support;
