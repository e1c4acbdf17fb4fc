import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { countInverse } from "@ogive/core-roots";
import { signrankTail } from "@ogive/dists-signrank-cdf/tail";
import { isValid, support } from "@ogive/dists-signrank-support";
import { invnorm } from "@ogive/special-invnorm/formula";
import { sumAtDeviate } from "./guess.js";

function prepare(n: number): Prepared<boolean> {
  if (!isValid(n)) return invalid;
  return countInverse(
    (k, tail) => signrankTail(k, n, tail),
    (p, upper) => sumAtDeviate(upper ? -invnorm(p) : invnorm(p), n),
    support(n),
  );
}

/**
 * The least value of a Wilcoxon signed-rank variable whose cdf reaches `p`.
 *
 * @param p - probability, in [0, 1]
 * @param n - number of observations, a whole number up to 1e100
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 10); // => 36
 * quantile.factory(10)(0.8); // => 36
 */
export function quantile(p: number, n: number): number {
  return prepare(n)(p, false);
}
quantile.factory = factoryFrom(prepare, false);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 10); // => 49
 */
export function isf(p: number, n: number): number {
  return prepare(n)(p, true);
}
isf.factory = factoryFrom(prepare, true);

export default quantile;
