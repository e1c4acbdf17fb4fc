import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-signrank-support/valid";
import { signrankTail } from "./tail.js";

function tailAt(x: number, n: number, tail: Tail): number {
  return isValid(n) ? signrankTail(x, n, tail) : NaN;
}

/**
 * The probability that a Wilcoxon signed-rank variable is at most `x`.
 *
 * @param x - value
 * @param n - number of observations, a whole number up to 1e100
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(20, 10); // => ~0.2461
 * cdf.factory(10)(20); // => ~0.2461
 */
export const cdf: Forms<[x: number, n: number]> = formsOf((x, n) => tailAt(x, n, CDF), remembering);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(20, 10); // => ~0.7539
 */
export const sf: typeof cdf = formsOf((x, n) => tailAt(x, n, SF), remembering);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(20, 10); // => ~-1.402
 */
export const logcdf: typeof cdf = formsOf((x, n) => tailAt(x, n, LOGCDF), remembering);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(20, 10); // => ~-0.2825
 */
export const logsf: typeof cdf = formsOf((x, n) => tailAt(x, n, LOGSF), remembering);

export default cdf;
