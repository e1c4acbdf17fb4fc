import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-betaprime-support";
import { betaTails } from "@ogive/special-betainc/tails";

function prepare(alpha: number, beta: number): Prepared<Tail> {
  if (!isValid(alpha, beta)) return invalid;
  const tails = betaTails(alpha, beta);
  return (x, tail) => tails(x, 1, tail);
}

/**
 * The probability that a beta prime variable is at most `x`: the regularized incomplete beta
 * function at x / (1 + x).
 *
 * @param x - value
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 2, 3); // => ~0.6875
 * cdf.factory(2, 3)(1); // => ~0.6875
 */
export function cdf(x: number, alpha: number, beta: number): number {
  return prepare(alpha, beta)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2, 3); // => ~0.3125
 */
export function sf(x: number, alpha: number, beta: number): number {
  return prepare(alpha, beta)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2, 3); // => ~-0.3747
 */
export function logcdf(x: number, alpha: number, beta: number): number {
  return prepare(alpha, beta)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2, 3); // => ~-1.163
 */
export function logsf(x: number, alpha: number, beta: number): number {
  return prepare(alpha, beta)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
