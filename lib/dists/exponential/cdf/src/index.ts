import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromHazard, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-exponential-support/valid";

function tailAt(x: number, rate: number, tail: Tail): number {
  return isValid(rate) ? fromHazard(rate, Math.max(x, 0), tail) : NaN;
}

/**
 * The probability that an exponential variable is at most `x`: 1 − e^(−λx), for rate λ.
 *
 * @param x - value
 * @param rate - rate, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 2); // => ~0.8647
 * cdf.factory(2)(1); // => ~0.8647
 */
export const cdf: Forms<[x: number, rate: number]> = formsOf((x, rate) => tailAt(x, rate, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2); // => ~0.1353
 */
export const sf: typeof cdf = formsOf((x, rate) => tailAt(x, rate, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2); // => ~-0.1454
 */
export const logcdf: typeof cdf = formsOf((x, rate) => tailAt(x, rate, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2); // => ~-2
 */
export const logsf: typeof cdf = formsOf((x, rate) => tailAt(x, rate, LOGSF));

export default cdf;
