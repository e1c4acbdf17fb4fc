import { standardize } from "@ogive/core-domain";
import { log1pexp } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-logistic-support";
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
export function cdf(x: number, mu: number, s: number): number {
  return isValid(mu, s) ? expit(standardize(x, mu, s)) : NaN;
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(12, 10, 2); // => ~0.2689
 */
export function sf(x: number, mu: number, s: number): number {
  return isValid(mu, s) ? expit(-standardize(x, mu, s)) : NaN;
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(12, 10, 2); // => ~-0.3133
 */
export function logcdf(x: number, mu: number, s: number): number {
  return isValid(mu, s) ? 0 - log1pexp(-standardize(x, mu, s)) : NaN;
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(12, 10, 2); // => ~-1.313
 */
export function logsf(x: number, mu: number, s: number): number {
  return isValid(mu, s) ? 0 - log1pexp(standardize(x, mu, s)) : NaN;
}
logsf.factory = factoryOf(logsf);

export default cdf;
