import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { gammaTails } from "@ogive/core-incomplete-gamma/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-chi-support/valid";

function prepare(k: number): Prepared<Tail> {
  if (!isValid(k)) return invalid;
  if (k / 2 === 0) return (x, tail) => step(x, 0, tail);
  const tails = gammaTails(k / 2);
  return (x, tail) => tails(x, Math.abs(x) / 2, tail);
}

/**
 * The probability that a chi variable is at most `x`: the regularized incomplete gamma function at
 * x² / 2.
 *
 * @param x - value
 * @param k - degrees of freedom, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 3); // => ~0.7385
 * cdf.factory(3)(2); // => ~0.7385
 */
export const cdf: Forms<[x: number, k: number]> = formsFrom(prepare, CDF, interpolating);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 3); // => ~0.2615
 */
export const sf: typeof cdf = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 3); // => ~-0.3031
 */
export const logcdf: typeof cdf = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 3); // => ~-1.341
 */
export const logsf: typeof cdf = formsFrom(prepare, LOGSF, interpolating);

export default cdf;
