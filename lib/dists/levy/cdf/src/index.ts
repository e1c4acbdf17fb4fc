import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, opposite, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-levy-support/valid";
import { erfTail } from "@ogive/special-erf/formula";

function tailAt(x: number, mu: number, c: number, tail: Tail): number {
  if (!isValid(mu, c)) return NaN;
  if (!(x > mu)) return step(x, Infinity, tail);
  return erfTail((Math.SQRT1_2 * Math.sqrt(c)) / Math.sqrt(x - mu), opposite(tail));
}

/**
 * The probability that a Lévy variable is at most `x`: erfc(√(c / (2 (x − μ)))).
 *
 * @param x - value
 * @param mu - location
 * @param c - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(12, 10, 2); // => ~0.3173
 * cdf.factory(10, 2)(12); // => ~0.3173
 */
export const cdf: Forms<[x: number, mu: number, c: number]> = formsOf((x, mu, c) =>
  tailAt(x, mu, c, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(12, 10, 2); // => ~0.6827
 */
export const sf: typeof cdf = formsOf((x, mu, c) => tailAt(x, mu, c, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(12, 10, 2); // => ~-1.148
 */
export const logcdf: typeof cdf = formsOf((x, mu, c) => tailAt(x, mu, c, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(12, 10, 2); // => ~-0.3817
 */
export const logsf: typeof cdf = formsOf((x, mu, c) => tailAt(x, mu, c, LOGSF));

export default cdf;
