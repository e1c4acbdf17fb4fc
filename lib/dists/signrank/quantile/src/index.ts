import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { guided } from "@ogive/core-memo";
import { countInverse } from "@ogive/core-roots";
import { signrankTail } from "@ogive/dists-signrank-cdf/tail";
import { support } from "@ogive/dists-signrank-support";
import { isValid } from "@ogive/dists-signrank-support/valid";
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
export const quantile: Forms<[p: number, n: number]> = formsFrom(prepare, false, guided);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 10); // => 49
 */
export const isf: typeof quantile = formsFrom(prepare, true, guided);

export default quantile;
