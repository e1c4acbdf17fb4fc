import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromLogHazard, LOGCDF, LOGSF, opposite, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-gumbel-support/valid";

function tailAt(x: number, mu: number, beta: number, tail: Tail): number {
  if (!isValid(mu, beta)) return NaN;
  return fromLogHazard((mu - x) / beta, opposite(tail));
}

/**
 * The probability that a Gumbel variable is at most `x`: e^(−e^(−z)), where z = (x − μ) / β.
 *
 * @param x - value
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 1, 3); // => ~0.6922
 * cdf.factory(1, 3)(4); // => ~0.6922
 */
export const cdf: Forms<[x: number, mu: number, beta: number]> = formsOf((x, mu, beta) =>
  tailAt(x, mu, beta, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 1, 3); // => ~0.3078
 */
export const sf: typeof cdf = formsOf((x, mu, beta) => tailAt(x, mu, beta, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 1, 3); // => ~-0.3679
 */
export const logcdf: typeof cdf = formsOf((x, mu, beta) => tailAt(x, mu, beta, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 1, 3); // => ~-1.178
 */
export const logsf: typeof cdf = formsOf((x, mu, beta) => tailAt(x, mu, beta, LOGSF));

export default cdf;
