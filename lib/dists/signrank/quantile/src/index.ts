import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { type CountLaw, invertCount } from "@ogive/core-roots";
import { piecewise } from "@ogive/core-piecewise";
import { signrankTail } from "@ogive/dists-signrank-cdf/tail";
import { isValid, support } from "@ogive/dists-signrank-support";
import { invnorm } from "@ogive/special-invnorm/formula";
import { sumAtDeviate } from "./guess.js";

function prepare(n: number): Prepared<boolean> {
  if (!isValid(n)) return invalid;
  const [low, high] = support(n);
  const law: CountLaw = {
    tail: (k, tail) => signrankTail(k, n, tail),
    guess: (p, upper) => sumAtDeviate(upper ? -invnorm(p) : invnorm(p), n),
    low,
    high,
  };
  return (p, upper) => invertCount(law, p, upper);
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
quantile.factory = factoryFrom(prepare, false, piecewise);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 10); // => 49
 */
export function isf(p: number, n: number): number {
  return prepare(n)(p, true);
}
isf.factory = factoryFrom(prepare, true, piecewise);

export default quantile;
