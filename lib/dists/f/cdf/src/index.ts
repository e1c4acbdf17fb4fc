import { oddsParameters } from "@ogive/core-beta-odds/variance-ratio";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-f-support/valid";

function prepare(d1: number, d2: number): Prepared<Tail> {
  if (!isValid(d1, d2)) return invalid;
  const [a, b, scale] = oddsParameters(d1, d2);
  const tails = betaTails(a, b);
  return (x, tail) => tails(x, scale, tail);
}

/**
 * The probability that an F variable is at most `x`: the regularized incomplete beta function at d1
 * x / (d1 x + d2).
 *
 * @param x - value
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 4, 7); // => ~0.801
 * cdf.factory(4, 7)(2); // => ~0.801
 */
export const cdf: Forms<[x: number, d1: number, d2: number]> = formsFrom(
  prepare,
  CDF,
  interpolating,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 4, 7); // => ~0.199
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 4, 7); // => ~-0.2219
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 4, 7); // => ~-1.614
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
