import { isCount } from "@ogive/core-domain";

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
export function support(N: number, K: number, n: number): [number, number] {
  return isValid(N, K, n)
    ? [Math.max(0, Math.min(n, K) - (N - Math.max(n, K))), Math.min(n, K)]
    : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(30, 12, 9); // => true
 */
export function isValid(N: number, K: number, n: number): boolean {
  return isCount(N) && isCount(K) && isCount(n) && K <= N && n <= N;
}

export default support;
