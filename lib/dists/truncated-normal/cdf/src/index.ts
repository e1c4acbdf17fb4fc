import { factoryFrom } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { prepare } from "./prepare.js";

/**
 * The probability that a truncated normal variable is at most `x`.
 *
 * @param x - value
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, -1, 3, 0.5, 2); // => ~0.5572
 * cdf.factory(-1, 3, 0.5, 2)(1); // => ~0.5572
 */
export function cdf(x: number, a: number, b: number, mu: number, sigma: number): number {
  return prepare(a, b, mu, sigma)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, -1, 3, 0.5, 2); // => ~0.4428
 */
export function sf(x: number, a: number, b: number, mu: number, sigma: number): number {
  return prepare(a, b, mu, sigma)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, -1, 3, 0.5, 2); // => ~-0.5848
 */
export function logcdf(x: number, a: number, b: number, mu: number, sigma: number): number {
  return prepare(a, b, mu, sigma)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, -1, 3, 0.5, 2); // => ~-0.8147
 */
export function logsf(x: number, a: number, b: number, mu: number, sigma: number): number {
  return prepare(a, b, mu, sigma)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
