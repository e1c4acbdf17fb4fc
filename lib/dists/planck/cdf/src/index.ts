import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-planck-support/valid";
import { planckTail } from "./formula.js";

function tailAt(x: number, lambda: number, tail: Tail): number {
  return isValid(lambda) ? planckTail(x, lambda, tail) : NaN;
}

/**
 * The probability that a Planck (discrete exponential) variable is at most `x`: 1 − e^(−λ (⌊x⌋ +
 * 1)).
 *
 * @param x - value
 * @param lambda - rate, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 0.7); // => ~0.8775
 * cdf.factory(0.7)(2); // => ~0.8775
 */
export const cdf: Forms<[x: number, lambda: number]> = formsOf((x, lambda) =>
  tailAt(x, lambda, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 0.7); // => ~0.1225
 */
export const sf: typeof cdf = formsOf((x, lambda) => tailAt(x, lambda, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 0.7); // => ~-0.1306
 */
export const logcdf: typeof cdf = formsOf((x, lambda) => tailAt(x, lambda, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 0.7); // => ~-2.1
 */
export const logsf: typeof cdf = formsOf((x, lambda) => tailAt(x, lambda, LOGSF));

export default cdf;
