import { clamp } from "@ogive/core-domain";
import { TINY } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaInverse, fromOdds } from "@ogive/core-incomplete-beta/inverse";
import { guided } from "@ogive/core-memo";
import { countInverse } from "@ogive/core-roots";
import { betaBinomialTail } from "@ogive/dists-beta-binomial-cdf/tail";
import { isValid } from "@ogive/dists-beta-binomial-support/valid";

function prepare(n: number, alpha: number, beta: number): Prepared<boolean> {
  if (!isValid(n, alpha, beta)) return invalid;
  // The beta variable with the mean and the variance of X / n gives the first guess.
  const shrink = Math.max(n - 1, 1) / (n + alpha + beta);
  const [a, b] = [alpha, beta].map((shape) => clamp(shape * shrink, TINY, 1 / TINY));
  const roots = betaInverse(a, b);
  return countInverse(
    (k, tail) => betaBinomialTail(k, n, alpha, beta, tail),
    (p, upper) => n * fromOdds(roots(p, upper)),
    [0, n],
  );
}

/**
 * The least value of a beta-binomial variable whose cdf reaches `p`.
 *
 * @param p - probability, in [0, 1]
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 12, 2, 3); // => 7
 * quantile.factory(12, 2, 3)(0.8); // => 7
 */
export const quantile: Forms<[p: number, n: number, alpha: number, beta: number]> = formsFrom(
  prepare,
  false,
  guided,
);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 12, 2, 3); // => 11
 */
export const isf: typeof quantile = formsFrom(prepare, true, guided);

export default quantile;
