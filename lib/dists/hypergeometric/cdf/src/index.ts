import { type Forms, formsFrom } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { hypergeometricTails } from "./formula.js";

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
export const cdf: Forms<[x: number, N: number, K: number, n: number]> = formsFrom(
  hypergeometricTails,
  CDF,
  remembering,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 30, 12, 9); // => ~0.5276
 */
export const sf: typeof cdf = formsFrom(hypergeometricTails, SF, remembering);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 30, 12, 9); // => ~-0.75
 */
export const logcdf: typeof cdf = formsFrom(hypergeometricTails, LOGCDF, remembering);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 30, 12, 9); // => ~-0.6393
 */
export const logsf: typeof cdf = formsFrom(hypergeometricTails, LOGSF, remembering);

export default cdf;
