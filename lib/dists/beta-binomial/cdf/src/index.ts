import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-beta-binomial-support/valid";
import { betaBinomialTail } from "./tail.js";

function tailAt(x: number, n: number, alpha: number, beta: number, tail: Tail): number {
  return isValid(n, alpha, beta) ? betaBinomialTail(x, n, alpha, beta, tail) : NaN;
}

/**
 * The probability that a beta-binomial variable is at most `x`. The variable counts the successes
 * in n trials, whose one chance of success is a beta variable.
 *
 * @param x - value
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 12, 2, 3); // => ~0.489
 * cdf.factory(12, 2, 3)(4); // => ~0.489
 */
export const cdf: Forms<[x: number, n: number, alpha: number, beta: number]> = formsOf(
  (x, n, alpha, beta) => tailAt(x, n, alpha, beta, CDF),
  remembering,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 12, 2, 3); // => ~0.511
 */
export const sf: typeof cdf = formsOf(
  (x, n, alpha, beta) => tailAt(x, n, alpha, beta, SF),
  remembering,
);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 12, 2, 3); // => ~-0.7154
 */
export const logcdf: typeof cdf = formsOf(
  (x, n, alpha, beta) => tailAt(x, n, alpha, beta, LOGCDF),
  remembering,
);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 12, 2, 3); // => ~-0.6714
 */
export const logsf: typeof cdf = formsOf(
  (x, n, alpha, beta) => tailAt(x, n, alpha, beta, LOGSF),
  remembering,
);

export default cdf;
