import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { guided } from "@ogive/core-memo";
import { cornishFisher, countInverse } from "@ogive/core-roots";
import { binomialTail } from "@ogive/dists-binomial-cdf/tail";
import { support } from "@ogive/dists-binomial-support";
import { isValid } from "@ogive/dists-binomial-support/valid";

function prepare(n: number, p: number): Prepared<boolean> {
  if (!isValid(n, p)) return invalid;
  return countInverse(
    (k, tail) => binomialTail(k, n, p, tail),
    cornishFisher(n * p, n * p * (1 - p), 1 - 2 * p),
    support(n, p),
  );
}

/**
 * The least value of a binomial variable whose cdf reaches `level`.
 *
 * @param level - probability, in [0, 1]
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 20, 0.2); // => 5
 * quantile.factory(20, 0.2)(0.8); // => 5
 */
export const quantile: Forms<[level: number, n: number, p: number]> = formsFrom(
  prepare,
  false,
  guided,
);

/**
 * The least value that is exceeded with probability at most `level`.
 *
 * @example
 * isf(0.01, 20, 0.2); // => 8
 */
export const isf: typeof quantile = formsFrom(prepare, true, guided);

export default quantile;
