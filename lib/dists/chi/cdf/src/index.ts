import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-chi-support";
import { gammaTails } from "@ogive/special-gammainc/tails";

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
export function cdf(x: number, k: number): number {
  return prepare(k)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 3); // => ~0.2615
 */
export function sf(x: number, k: number): number {
  return prepare(k)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 3); // => ~-0.3031
 */
export function logcdf(x: number, k: number): number {
  return prepare(k)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 3); // => ~-1.341
 */
export function logsf(x: number, k: number): number {
  return prepare(k)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
