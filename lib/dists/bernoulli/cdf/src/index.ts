import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-bernoulli-support/valid";

function tailAt(x: number, p: number, tail: Tail): number {
  if (!isValid(p)) return NaN;
  return x >= 0 && x < 1 ? fromSmall(0, p, true, tail) : step(x, 1, tail);
}

/**
 * The probability that a Bernoulli variable is at most `x`.
 *
 * @param x - value
 * @param p - probability of a 1, in [0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(0, 0.3); // => ~0.7
 * cdf.factory(0.3)(0); // => ~0.7
 */
export const cdf: Forms<[x: number, p: number]> = formsOf((x, p) => tailAt(x, p, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(0, 0.3); // => ~0.3
 */
export const sf: typeof cdf = formsOf((x, p) => tailAt(x, p, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0, 0.3); // => ~-0.3567
 */
export const logcdf: typeof cdf = formsOf((x, p) => tailAt(x, p, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0, 0.3); // => ~-1.204
 */
export const logsf: typeof cdf = formsOf((x, p) => tailAt(x, p, LOGSF));

export default cdf;
