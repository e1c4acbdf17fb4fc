import { factoryFrom } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { prepare } from "./prepare.js";

/**
 * The probability that a hypergeometric variable is at most `x`.
 *
 * @param x - value
 * @param N - size of the population
 * @param K - number of marked members, at most `N`
 * @param n - number drawn, at most `N`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 30, 12, 9); // => ~0.4724
 * cdf.factory(30, 12, 9)(3); // => ~0.4724
 */
export function cdf(x: number, N: number, K: number, n: number): number {
  return prepare(N, K, n)(x, CDF);
}
cdf.factory = remembering(factoryFrom(prepare, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 30, 12, 9); // => ~0.5276
 */
export function sf(x: number, N: number, K: number, n: number): number {
  return prepare(N, K, n)(x, SF);
}
sf.factory = remembering(factoryFrom(prepare, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 30, 12, 9); // => ~-0.75
 */
export function logcdf(x: number, N: number, K: number, n: number): number {
  return prepare(N, K, n)(x, LOGCDF);
}
logcdf.factory = remembering(factoryFrom(prepare, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 30, 12, 9); // => ~-0.6393
 */
export function logsf(x: number, N: number, K: number, n: number): number {
  return prepare(N, K, n)(x, LOGSF);
}
logsf.factory = remembering(factoryFrom(prepare, LOGSF));

export default cdf;
