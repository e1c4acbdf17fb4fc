import { standardize } from "@ogive/core-domain";
import { log1pexp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-logistic-support/valid";
import { expit } from "@ogive/special-expit/formula";

/**
 * The probability that a logistic variable is at most `x`: expit((x − μ) / s).
 *
 * @param x - value
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(12, 10, 2); // => ~0.7311
 * cdf.factory(10, 2)(12); // => ~0.7311
 */
export const cdf: Forms<[x: number, mu: number, s: number]> = formsOf((x, mu, s) =>
  isValid(mu, s) ? expit(standardize(x, mu, s)) : NaN,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(12, 10, 2); // => ~0.2689
 */
export const sf: typeof cdf = formsOf((x, mu, s) =>
  isValid(mu, s) ? expit(-standardize(x, mu, s)) : NaN,
);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(12, 10, 2); // => ~-0.3133
 */
export const logcdf: typeof cdf = formsOf((x, mu, s) =>
  isValid(mu, s) ? 0 - log1pexp(-standardize(x, mu, s)) : NaN,
);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(12, 10, 2); // => ~-1.313
 */
export const logsf: typeof cdf = formsOf((x, mu, s) =>
  isValid(mu, s) ? 0 - log1pexp(standardize(x, mu, s)) : NaN,
);

export default cdf;
