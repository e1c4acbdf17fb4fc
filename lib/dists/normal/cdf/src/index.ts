import { standardize } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { simd } from "@ogive/core-simd";
import { isValid } from "@ogive/dists-normal-support";
import { logNormcdf, normcdf } from "@ogive/special-normcdf/formula";
import { wasm } from "./kernel.generated.js";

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
export function cdf(x: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? normcdf(standardize(x, mu, sigma)) : NaN;
}
cdf.factory = factoryOf(cdf, simd(wasm, isValid, 1));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 2, 3); // => ~0.2525
 */
export function sf(x: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? normcdf(-standardize(x, mu, sigma)) : NaN;
}
sf.factory = factoryOf(sf, simd(wasm, isValid, -1));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 2, 3); // => ~-0.291
 */
export function logcdf(x: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? logNormcdf(standardize(x, mu, sigma)) : NaN;
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 2, 3); // => ~-1.376
 */
export function logsf(x: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? logNormcdf(-standardize(x, mu, sigma)) : NaN;
}
logsf.factory = factoryOf(logsf);

export default cdf;
