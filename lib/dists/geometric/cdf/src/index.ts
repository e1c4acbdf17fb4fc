import { log1p } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-geometric-support/valid";
import { planckTail } from "@ogive/dists-planck-cdf/formula";

function tailAt(x: number, p: number, tail: Tail): number {
  return isValid(p) ? planckTail(x, -log1p(-p), tail) : NaN;
}

/**
 * The probability that a geometric variable is at most `x`: 1 − (1 − p)^(⌊x⌋ + 1).
 *
 * @param x - value
 * @param p - probability of success, in (0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 0.3); // => ~0.657
 * cdf.factory(0.3)(2); // => ~0.657
 */
export const cdf: Forms<[x: number, p: number]> = formsOf((x, p) => tailAt(x, p, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 0.3); // => ~0.343
 */
export const sf: typeof cdf = formsOf((x, p) => tailAt(x, p, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 0.3); // => ~-0.4201
 */
export const logcdf: typeof cdf = formsOf((x, p) => tailAt(x, p, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 0.3); // => ~-1.07
 */
export const logsf: typeof cdf = formsOf((x, p) => tailAt(x, p, LOGSF));

export default cdf;
