import { inverseBoxCox } from "@ogive/core-box-cox";
import { rare } from "@ogive/core-domain";
import { logRatio, TINY } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromLog, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-generalized-pareto-support/valid";

function tailAt(x: number, mu: number, sigma: number, xi: number, tail: Tail): number {
  if (!isValid(mu, sigma, xi)) return NaN;
  if (!(x > mu)) return step(x, Infinity, tail);
  if (tail === LOGCDF && (x - mu) / sigma < TINY) return rare(logRatio(x - mu, sigma));
  return fromLog(-inverseBoxCox(x, mu, sigma, xi), true, tail);
}

/**
 * The probability that a generalized Pareto variable is at most `x`: 1 − (1 + ξz)^(−1/ξ), where z =
 * (x − μ) / σ.
 *
 * @param x - value
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the exponential and one below 0 gives an upper end
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 1, 2, 0.1); // => ~0.6145
 * cdf.factory(1, 2, 0.1)(3); // => ~0.6145
 */
export const cdf: Forms<[x: number, mu: number, sigma: number, xi: number]> = formsOf(
  (x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 1, 2, 0.1); // => ~0.3855
 */
export const sf: typeof cdf = formsOf((x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 1, 2, 0.1); // => ~-0.487
 */
export const logcdf: typeof cdf = formsOf((x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 1, 2, 0.1); // => ~-0.9531
 */
export const logsf: typeof cdf = formsOf((x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, LOGSF));

export default cdf;
