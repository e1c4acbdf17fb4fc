import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { guided } from "@ogive/core-memo";
import { cornishFisher, countInverse } from "@ogive/core-roots";
import { negativeBinomialTail } from "@ogive/dists-negative-binomial-cdf/tail";
import { support } from "@ogive/dists-negative-binomial-support";
import { isValid } from "@ogive/dists-negative-binomial-support/valid";

function prepare(r: number, p: number): Prepared<boolean> {
  if (!isValid(r, p)) return invalid;
  const mean = (r * (1 - p)) / p;
  return countInverse(
    (k, tail) => negativeBinomialTail(k, r, p, tail),
    cornishFisher(mean, mean / p, (2 - p) / p),
    support(r, p),
  );
}

/**
 * The least value of a negative binomial variable whose cdf reaches `level`.
 *
 * @param level - probability, in [0, 1]
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 4, 0.4); // => 9
 * quantile.factory(4, 0.4)(0.8); // => 9
 */
export const quantile: Forms<[level: number, r: number, p: number]> = formsFrom(
  prepare,
  false,
  guided,
);

/**
 * The least value that is exceeded with probability at most `level`.
 *
 * @example
 * isf(0.01, 4, 0.4); // => 18
 */
export const isf: typeof quantile = formsFrom(prepare, true, guided);

export default quantile;
