import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-degenerate-support/valid";

function tailAt(x: number, mu: number, tail: Tail): number {
  return isValid(mu) ? step(x, mu, tail) : NaN;
}

/**
 * The probability that a degenerate variable is at most `x`: 0 below μ, and 1 from there on.
 *
 * @param x - value
 * @param mu - the one value
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 3); // => 1
 * cdf.factory(3)(3); // => 1
 */
export const cdf: Forms<[x: number, mu: number]> = formsOf((x, mu) => tailAt(x, mu, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 3); // => 0
 */
export const sf: typeof cdf = formsOf((x, mu) => tailAt(x, mu, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 3); // => 0
 */
export const logcdf: typeof cdf = formsOf((x, mu) => tailAt(x, mu, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 3); // => -Infinity
 */
export const logsf: typeof cdf = formsOf((x, mu) => tailAt(x, mu, LOGSF));

export default cdf;
