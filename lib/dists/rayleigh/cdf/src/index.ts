import { standardize } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { CDF, fromHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-rayleigh-support";

function tailAt(x: number, sigma: number, tail: Tail): number {
  if (!isValid(sigma)) return NaN;
  const z = Math.max(standardize(x, 0, sigma), 0);
  return fromHazard(z / 2, z, tail);
}

/**
 * The probability that a Rayleigh variable is at most `x`: 1 − e^(−z²/2), where z = x / σ.
 *
 * @param x - value
 * @param sigma - scale, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 2); // => ~0.1175
 * cdf.factory(2)(1); // => ~0.1175
 */
export function cdf(x: number, sigma: number): number {
  return tailAt(x, sigma, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2); // => ~0.8825
 */
export function sf(x: number, sigma: number): number {
  return tailAt(x, sigma, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2); // => ~-2.141
 */
export function logcdf(x: number, sigma: number): number {
  return tailAt(x, sigma, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2); // => ~-0.125
 */
export function logsf(x: number, sigma: number): number {
  return tailAt(x, sigma, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
