import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { studentTails } from "@ogive/core-student/tails";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-t-support/valid";

function prepare(v: number): Prepared<Tail> {
  return isValid(v) ? studentTails(v) : invalid;
}

/**
 * The probability that a Student's t variable is at most `x`. Its square over v is a beta prime
 * variable of shapes ½ and v / 2.
 *
 * @param x - value
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 5); // => ~0.949
 * cdf.factory(5)(2); // => ~0.949
 */
export const cdf: Forms<[x: number, v: number]> = formsFrom(prepare, CDF, interpolating);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 5); // => ~0.05097
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 5); // => ~-0.05231
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 5); // => ~-2.977
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
