import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { cornishFisher, countInverse } from "@ogive/core-roots";
import { negativeBinomialTail } from "@ogive/dists-negative-binomial-cdf/tail";
import { isValid, support } from "@ogive/dists-negative-binomial-support";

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
export function quantile(level: number, r: number, p: number): number {
  return prepare(r, p)(level, false);
}
quantile.factory = factoryFrom(prepare, false);

/**
 * The least value that is exceeded with probability at most `level`.
 *
 * @example
 * isf(0.01, 4, 0.4); // => 18
 */
export function isf(level: number, r: number, p: number): number {
  return prepare(r, p)(level, true);
}
isf.factory = factoryFrom(prepare, true);

export default quantile;
