import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-skew-normal-support/valid";
import { skewTail } from "./tail.js";

function prepare(xi: number, omega: number, alpha: number): Prepared<Tail> {
  return isValid(xi, omega, alpha) ? (x, tail) => skewTail((x - xi) / omega, alpha, tail) : invalid;
}

/**
 * The probability that a skew-normal variable is at most `x`: Φ(z) − 2 T(z, α), where z = (x − ξ) /
 * ω and T is Owen's function.
 *
 * @param x - value
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1, 2, 3); // => ~0.3893
 * cdf.factory(1, 2, 3)(2); // => ~0.3893
 */
export const cdf: Forms<[x: number, xi: number, omega: number, alpha: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 2, 3); // => ~0.6107
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 2, 3); // => ~-0.9434
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 2, 3); // => ~-0.4931
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
