import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-lognormal-support/valid";
import { logNormcdf, normcdf } from "@ogive/special-normcdf/formula";

function tailAt(x: number, mu: number, sigma: number, tail: Tail): number {
  if (!isValid(mu, sigma)) return NaN;
  const z = (log(Math.max(x, 0)) - mu) / (tail.upper ? -sigma : sigma);
  return tail.log ? logNormcdf(z) : normcdf(z);
}

/**
 * The probability that a lognormal variable is at most `x`: Φ((ln x − μ) / σ).
 *
 * @param x - value
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1, 0.5); // => ~0.2697
 * cdf.factory(1, 0.5)(2); // => ~0.2697
 */
export const cdf: Forms<[x: number, mu: number, sigma: number]> = formsOf((x, mu, sigma) =>
  tailAt(x, mu, sigma, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 0.5); // => ~0.7303
 */
export const sf: typeof cdf = formsOf((x, mu, sigma) => tailAt(x, mu, sigma, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 0.5); // => ~-1.31
 */
export const logcdf: typeof cdf = formsOf((x, mu, sigma) => tailAt(x, mu, sigma, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 0.5); // => ~-0.3143
 */
export const logsf: typeof cdf = formsOf((x, mu, sigma) => tailAt(x, mu, sigma, LOGSF));

export default cdf;
