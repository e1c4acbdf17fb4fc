import { type Forms, formsOf } from "@ogive/core-factory";
import { fitting } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-studentized-range-support/valid";
import { tukeyTail } from "./tail.js";

function tailAt(x: number, r: number, v: number, tail: Tail): number {
  return isValid(r, v) ? tukeyTail(x, r, v, tail) : NaN;
}

/**
 * The probability that a studentized range variable is at most `x`, by nested quadrature.
 *
 * @param x - value
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3.5, 3, 10); // => ~0.9229
 * cdf.factory(3, 10)(3.5); // => ~0.9229
 */
export const cdf: Forms<[x: number, r: number, v: number]> = formsOf(
  (x, r, v) => tailAt(x, r, v, CDF),
  fitting,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3.5, 3, 10); // => ~0.07710
 */
export const sf: typeof cdf = formsOf((x, r, v) => tailAt(x, r, v, SF), fitting);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3.5, 3, 10); // => ~-0.08024
 */
export const logcdf: typeof cdf = formsOf((x, r, v) => tailAt(x, r, v, LOGCDF), fitting);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3.5, 3, 10); // => ~-2.563
 */
export const logsf: typeof cdf = formsOf((x, r, v) => tailAt(x, r, v, LOGSF), fitting);

export default cdf;
