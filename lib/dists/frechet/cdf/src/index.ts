import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromLogHazard, LOGCDF, LOGSF, opposite, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-frechet-support/valid";

function tailAt(x: number, alpha: number, s: number, m: number, tail: Tail): number {
  return isValid(alpha, s, m)
    ? fromLogHazard(alpha * logRatio(s, Math.max(x - m, 0)), opposite(tail))
    : NaN;
}

/**
 * The probability that a Fréchet variable is at most `x`: e⁻ʰ, where h = (s / (x − m))^α.
 *
 * @param x - value
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 3, 2, 1); // => ~0.7436
 * cdf.factory(3, 2, 1)(4); // => ~0.7436
 */
export const cdf: Forms<[x: number, alpha: number, s: number, m: number]> = formsOf(
  (x, alpha, s, m) => tailAt(x, alpha, s, m, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 3, 2, 1); // => ~0.2564
 */
export const sf: typeof cdf = formsOf((x, alpha, s, m) => tailAt(x, alpha, s, m, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 3, 2, 1); // => ~-0.2963
 */
export const logcdf: typeof cdf = formsOf((x, alpha, s, m) => tailAt(x, alpha, s, m, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 3, 2, 1); // => ~-1.361
 */
export const logsf: typeof cdf = formsOf((x, alpha, s, m) => tailAt(x, alpha, s, m, LOGSF));

export default cdf;
