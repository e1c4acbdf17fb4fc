import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-laplace-support/valid";

function tailAt(x: number, mu: number, b: number, tail: Tail): number {
  return isValid(mu, b) ? fromSmall(-Math.abs(x - mu) / b, 0.5, x > mu, tail) : NaN;
}

/**
 * The probability that a Laplace variable is at most `x`: e^((x − μ) / b) / 2 up to μ, and its
 * mirror image beyond.
 *
 * @param x - value
 * @param mu - location
 * @param b - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1, 2); // => ~0.6967
 * cdf.factory(1, 2)(2); // => ~0.6967
 */
export const cdf: Forms<[x: number, mu: number, b: number]> = formsOf((x, mu, b) =>
  tailAt(x, mu, b, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 2); // => ~0.3033
 */
export const sf: typeof cdf = formsOf((x, mu, b) => tailAt(x, mu, b, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 2); // => ~-0.3614
 */
export const logcdf: typeof cdf = formsOf((x, mu, b) => tailAt(x, mu, b, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 2); // => ~-1.193
 */
export const logsf: typeof cdf = formsOf((x, mu, b) => tailAt(x, mu, b, LOGSF));

export default cdf;
