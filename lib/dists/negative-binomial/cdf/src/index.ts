import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-negative-binomial-support/valid";
import { negativeBinomialTail } from "./tail.js";

function tailAt(x: number, r: number, p: number, tail: Tail): number {
  return isValid(r, p) ? negativeBinomialTail(x, r, p, tail) : NaN;
}

/**
 * The probability that a negative binomial variable is at most `x`. The variable counts the
 * failures before the r-th success.
 *
 * @param x - value
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(5, 4, 0.4); // => ~0.5174
 * cdf.factory(4, 0.4)(5); // => ~0.5174
 */
export const cdf: Forms<[x: number, r: number, p: number]> = formsOf(
  (x, r, p) => tailAt(x, r, p, CDF),
  remembering,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(5, 4, 0.4); // => ~0.4826
 */
export const sf: typeof cdf = formsOf((x, r, p) => tailAt(x, r, p, SF), remembering);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(5, 4, 0.4); // => ~-0.659
 */
export const logcdf: typeof cdf = formsOf((x, r, p) => tailAt(x, r, p, LOGCDF), remembering);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(5, 4, 0.4); // => ~-0.7285
 */
export const logsf: typeof cdf = formsOf((x, r, p) => tailAt(x, r, p, LOGSF), remembering);

export default cdf;
