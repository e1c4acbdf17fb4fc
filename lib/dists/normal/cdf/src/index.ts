import { standardize } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-normal-support/valid";
import { logNormcdf, normcdf } from "@ogive/special-normcdf/formula";

/**
 * The probability that a normal variable is at most `x`: Φ((x − μ) / σ).
 *
 * @param x - value
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 2, 3); // => ~0.7475
 * cdf.factory(2, 3)(4); // => ~0.7475
 */
export const cdf: Forms<[x: number, mu: number, sigma: number]> = formsOf((x, mu, sigma) =>
  isValid(mu, sigma) ? normcdf(standardize(x, mu, sigma)) : NaN,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 2, 3); // => ~0.2525
 */
export const sf: typeof cdf = formsOf((x, mu, sigma) =>
  isValid(mu, sigma) ? normcdf(-standardize(x, mu, sigma)) : NaN,
);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 2, 3); // => ~-0.291
 */
export const logcdf: typeof cdf = formsOf((x, mu, sigma) =>
  isValid(mu, sigma) ? logNormcdf(standardize(x, mu, sigma)) : NaN,
);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 2, 3); // => ~-1.376
 */
export const logsf: typeof cdf = formsOf((x, mu, sigma) =>
  isValid(mu, sigma) ? logNormcdf(-standardize(x, mu, sigma)) : NaN,
);

export default cdf;
