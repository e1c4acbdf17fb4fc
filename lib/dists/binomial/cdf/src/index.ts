import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-binomial-support/valid";
import { binomialTail } from "./tail.js";

function tailAt(x: number, n: number, p: number, tail: Tail): number {
  return isValid(n, p) ? binomialTail(x, n, p, tail) : NaN;
}

/**
 * The probability that a binomial variable is at most `x`.
 *
 * @param x - value
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 20, 0.2); // => ~0.4114
 * cdf.factory(20, 0.2)(3); // => ~0.4114
 */
export const cdf: Forms<[x: number, n: number, p: number]> = formsOf(
  (x, n, p) => tailAt(x, n, p, CDF),
  remembering,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 20, 0.2); // => ~0.5886
 */
export const sf: typeof cdf = formsOf((x, n, p) => tailAt(x, n, p, SF), remembering);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 20, 0.2); // => ~-0.8881
 */
export const logcdf: typeof cdf = formsOf((x, n, p) => tailAt(x, n, p, LOGCDF), remembering);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 20, 0.2); // => ~-0.5301
 */
export const logsf: typeof cdf = formsOf((x, n, p) => tailAt(x, n, p, LOGSF), remembering);

export default cdf;
