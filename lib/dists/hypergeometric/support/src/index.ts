import { type Converting, converting } from "@ogive/core-factory";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a hypergeometric variable.
 *
 * @param N - size of the population
 * @param K - number of marked members, at most `N`
 * @param n - number drawn, at most `N`
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(30, 12, 9); // => [0, 9]
 */
export const support: Converting<[N: number, K: number, n: number], [number, number]> = converting(
  (N, K, n) =>
    inRange(N, K, n)
      ? [Math.max(0, Math.min(n, K) - (N - Math.max(n, K))), Math.min(n, K)]
      : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(30, 12, 9); // => true
 */
export const isValid: Converting<[N: number, K: number, n: number], boolean> = converting(inRange);

export default support;
