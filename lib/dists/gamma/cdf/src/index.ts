import { factoryFrom } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { prepare } from "./prepare.js";

/**
 * The probability that a gamma variable is at most `x`: the regularized incomplete gamma function
 * at rate · x.
 *
 * @param x - value
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 3, 1.5); // => ~0.5768
 * cdf.factory(3, 1.5)(2); // => ~0.5768
 */
export function cdf(x: number, shape: number, rate: number): number {
  return prepare(shape, rate)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 3, 1.5); // => ~0.4232
 */
export function sf(x: number, shape: number, rate: number): number {
  return prepare(shape, rate)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 3, 1.5); // => ~-0.5502
 */
export function logcdf(x: number, shape: number, rate: number): number {
  return prepare(shape, rate)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 3, 1.5); // => ~-0.8599
 */
export function logsf(x: number, shape: number, rate: number): number {
  return prepare(shape, rate)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
