import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-noncentral-t-support/valid";
import { noncentralTails } from "./tail.js";

function prepare(v: number, delta: number): Prepared<Tail> {
  return isValid(v, delta) ? noncentralTails(v, delta) : invalid;
}

/**
 * The probability that a noncentral t variable is at most `x`. The variable is (Z + δ) / √(V / v),
 * for a standard normal Z and a chi-square V.
 *
 * @param x - value
 * @param v - degrees of freedom, above 0, or Infinity
 * @param delta - noncentrality, at most 1e150 in size
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 10, 1.5); // => ~0.6592
 * cdf.factory(10, 1.5)(2); // => ~0.6592
 */
export const cdf: Forms<[x: number, v: number, delta: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 10, 1.5); // => ~0.3408
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 10, 1.5); // => ~-0.4168
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 10, 1.5); // => ~-1.076
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
