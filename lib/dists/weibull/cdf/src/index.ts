import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromLogHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-weibull-support/valid";

function tailAt(x: number, k: number, scale: number, tail: Tail): number {
  return isValid(k, scale) ? fromLogHazard(k * logRatio(Math.max(x, 0), scale), tail) : NaN;
}

/**
 * The probability that a Weibull variable is at most `x`: 1 − e⁻ʰ, where h = (x / scale)ᵏ.
 *
 * @param x - value
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 2, 3); // => ~0.3588
 * cdf.factory(2, 3)(2); // => ~0.3588
 */
export const cdf: Forms<[x: number, k: number, scale: number]> = formsOf((x, k, scale) =>
  tailAt(x, k, scale, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 2, 3); // => ~0.6412
 */
export const sf: typeof cdf = formsOf((x, k, scale) => tailAt(x, k, scale, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 2, 3); // => ~-1.025
 */
export const logcdf: typeof cdf = formsOf((x, k, scale) => tailAt(x, k, scale, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 2, 3); // => ~-0.4444
 */
export const logsf: typeof cdf = formsOf((x, k, scale) => tailAt(x, k, scale, LOGSF));

export default cdf;
