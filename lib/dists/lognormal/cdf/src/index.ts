import { log } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { simd } from "@ogive/core-simd";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-lognormal-support";
import { logNormcdf, normcdf } from "@ogive/special-normcdf/formula";
import { wasm } from "./kernel.generated.js";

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
export function cdf(x: number, mu: number, sigma: number): number {
  return tailAt(x, mu, sigma, CDF);
}
cdf.factory = factoryOf(cdf, simd(wasm, isValid, 1));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 0.5); // => ~0.7303
 */
export function sf(x: number, mu: number, sigma: number): number {
  return tailAt(x, mu, sigma, SF);
}
sf.factory = factoryOf(sf, simd(wasm, isValid, -1));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 0.5); // => ~-1.31
 */
export function logcdf(x: number, mu: number, sigma: number): number {
  return tailAt(x, mu, sigma, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 0.5); // => ~-0.3143
 */
export function logsf(x: number, mu: number, sigma: number): number {
  return tailAt(x, mu, sigma, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
