import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-pareto-type1-support/valid";

function tailAt(x: number, alpha: number, minimum: number, tail: Tail): number {
  return isValid(alpha, minimum)
    ? fromHazard(alpha, logRatio(Math.max(x, minimum), minimum), tail)
    : NaN;
}

/**
 * The probability that a Pareto variable is at most `x`: 1 − (minimum / x)^α.
 *
 * @param x - value
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(4, 3, 2); // => ~0.875
 * cdf.factory(3, 2)(4); // => ~0.875
 */
export const cdf: Forms<[x: number, alpha: number, minimum: number]> = formsOf(
  (x, alpha, minimum) => tailAt(x, alpha, minimum, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(4, 3, 2); // => ~0.125
 */
export const sf: typeof cdf = formsOf((x, alpha, minimum) => tailAt(x, alpha, minimum, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(4, 3, 2); // => ~-0.1335
 */
export const logcdf: typeof cdf = formsOf((x, alpha, minimum) => tailAt(x, alpha, minimum, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(4, 3, 2); // => ~-2.079
 */
export const logsf: typeof cdf = formsOf((x, alpha, minimum) => tailAt(x, alpha, minimum, LOGSF));

export default cdf;
