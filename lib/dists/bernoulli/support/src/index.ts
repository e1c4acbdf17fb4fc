import { isProbability } from "@ogive/core-domain";

/**
 * The least and greatest values of a Bernoulli variable.
 *
 * @param p - probability of a 1, in [0, 1]
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0.3); // => [0, 1]
 */
export function support(p: number): [number, number] {
  return isValid(p) ? [p === 1 ? 1 : 0, p === 0 ? 0 : 1] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0.3); // => true
 */
export function isValid(p: number): boolean {
  return isProbability(p);
}

export default support;
