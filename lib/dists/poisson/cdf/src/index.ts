import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-poisson-support/valid";
import { poissonTail } from "./tail.js";

function tailAt(x: number, lambda: number, tail: Tail): number {
  return isValid(lambda) ? poissonTail(x, lambda, tail) : NaN;
}

/**
 * The probability that a Poisson variable is at most `x`.
 *
 * @param x - value
 * @param lambda - mean, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 4.2); // => ~0.3954
 * cdf.factory(4.2)(3); // => ~0.3954
 */
export const cdf: Forms<[x: number, lambda: number]> = formsOf(
  (x, lambda) => tailAt(x, lambda, CDF),
  remembering,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 4.2); // => ~0.6046
 */
export const sf: typeof cdf = formsOf((x, lambda) => tailAt(x, lambda, SF), remembering);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 4.2); // => ~-0.9278
 */
export const logcdf: typeof cdf = formsOf((x, lambda) => tailAt(x, lambda, LOGCDF), remembering);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 4.2); // => ~-0.5032
 */
export const logsf: typeof cdf = formsOf((x, lambda) => tailAt(x, lambda, LOGSF), remembering);

export default cdf;
