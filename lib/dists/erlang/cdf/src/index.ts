import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-erlang-support";
import { prepare as gamma } from "@ogive/dists-gamma-cdf/prepare";

function prepare(k: number, rate: number): Prepared<Tail> {
  if (!isValid(k, rate)) return invalid;
  return gamma(k, rate);
}

/**
 * The probability that an Erlang variable is at most `x`: that of a gamma with a whole shape.
 *
 * @param x - value
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 3, 1.5); // => ~0.5768
 * cdf.factory(3, 1.5)(2); // => ~0.5768
 */
export function cdf(x: number, k: number, rate: number): number {
  return prepare(k, rate)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 3, 1.5); // => ~0.4232
 */
export function sf(x: number, k: number, rate: number): number {
  return prepare(k, rate)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 3, 1.5); // => ~-0.5502
 */
export function logcdf(x: number, k: number, rate: number): number {
  return prepare(k, rate)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 3, 1.5); // => ~-0.8599
 */
export function logsf(x: number, k: number, rate: number): number {
  return prepare(k, rate)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
