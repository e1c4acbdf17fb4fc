import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, opposite, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-invgamma-support";
import { gammaTails } from "@ogive/special-gammainc/tails";

function prepare(shape: number, scale: number): Prepared<Tail> {
  if (!isValid(shape, scale)) return invalid;
  const tails = gammaTails(shape);
  return (x, tail) => tails(scale, 1 / Math.max(x, 0), opposite(tail));
}

/**
 * The probability that an inverse gamma variable is at most `x`: the upper incomplete gamma
 * function at scale / x.
 *
 * @param x - value
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 3, 2); // => ~0.6767
 * cdf.factory(3, 2)(1); // => ~0.6767
 */
export function cdf(x: number, shape: number, scale: number): number {
  return prepare(shape, scale)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 3, 2); // => ~0.3233
 */
export function sf(x: number, shape: number, scale: number): number {
  return prepare(shape, scale)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 3, 2); // => ~-0.3906
 */
export function logcdf(x: number, shape: number, scale: number): number {
  return prepare(shape, scale)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 3, 2); // => ~-1.129
 */
export function logsf(x: number, shape: number, scale: number): number {
  return prepare(shape, scale)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
