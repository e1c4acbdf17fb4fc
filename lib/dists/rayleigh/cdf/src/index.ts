import { standardize } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-rayleigh-support/valid";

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
export const cdf: Forms<[x: number, sigma: number]> = formsOf((x, sigma) => tailAt(x, sigma, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2); // => ~0.8825
 */
export const sf: typeof cdf = formsOf((x, sigma) => tailAt(x, sigma, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2); // => ~-2.141
 */
export const logcdf: typeof cdf = formsOf((x, sigma) => tailAt(x, sigma, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2); // => ~-0.125
 */
export const logsf: typeof cdf = formsOf((x, sigma) => tailAt(x, sigma, LOGSF));

export default cdf;
