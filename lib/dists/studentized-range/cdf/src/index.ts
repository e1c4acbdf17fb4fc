import { factoryOf } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-studentized-range-support";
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
export function cdf(x: number, r: number, v: number): number {
  return tailAt(x, r, v, CDF);
}
cdf.factory = factoryOf(cdf, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3.5, 3, 10); // => ~0.07710
 */
export function sf(x: number, r: number, v: number): number {
  return tailAt(x, r, v, SF);
}
sf.factory = factoryOf(sf, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3.5, 3, 10); // => ~-0.08024
 */
export function logcdf(x: number, r: number, v: number): number {
  return tailAt(x, r, v, LOGCDF);
}
logcdf.factory = factoryOf(logcdf, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3.5, 3, 10); // => ~-2.563
 */
export function logsf(x: number, r: number, v: number): number {
  return tailAt(x, r, v, LOGSF);
}
logsf.factory = factoryOf(logsf, piecewise);

export default cdf;
