import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { guided } from "@ogive/core-memo";
import { cornishFisher, countInverse } from "@ogive/core-roots";
import { hypergeometricTails } from "@ogive/dists-hypergeometric-cdf/formula";
import { support } from "@ogive/dists-hypergeometric-support";
import {
  hypergeometricVariance,
  thirdOverVariance,
} from "@ogive/dists-hypergeometric-support/moments";
import { isValid } from "@ogive/dists-hypergeometric-support/valid";

function prepare(N: number, K: number, n: number): Prepared<boolean> {
  if (!isValid(N, K, n)) return invalid;
  const guess = cornishFisher(
    n * (K / N),
    hypergeometricVariance(N, K, n),
    thirdOverVariance(N, K, n),
  );
  return countInverse(hypergeometricTails(N, K, n), guess, support(N, K, n));
}

/**
 * The least value of a hypergeometric variable whose cdf reaches `p`.
 *
 * @param p - probability, in [0, 1]
 * @param N - size of the population
 * @param K - number of marked members, at most `N`
 * @param n - number drawn, at most `N`
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 30, 12, 9); // => 5
 * quantile.factory(30, 12, 9)(0.8); // => 5
 */
export const quantile: Forms<[p: number, N: number, K: number, n: number]> = formsFrom(
  prepare,
  false,
  guided,
);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 30, 12, 9); // => 6
 */
export const isf: typeof quantile = formsFrom(prepare, true, guided);

export default quantile;
