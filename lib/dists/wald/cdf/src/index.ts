import { factoryOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-wald-support";
import { waldTail } from "./tail.js";

function tailAt(x: number, mu: number, lambda: number, tail: Tail): number {
  return isValid(mu, lambda) ? waldTail(x, mu, lambda, tail) : NaN;
}

/**
 * The probability that a Wald (inverse Gaussian) variable is at most `x`: Φ(r (x / μ − 1)) +
 * e^(2λ/μ) Φ(−r (x / μ + 1)), where r = √(λ / x).
 *
 * @param x - value
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1.5, 4); // => ~0.7815
 * cdf.factory(1.5, 4)(2); // => ~0.7815
 */
export function cdf(x: number, mu: number, lambda: number): number {
  return tailAt(x, mu, lambda, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1.5, 4); // => ~0.2185
 */
export function sf(x: number, mu: number, lambda: number): number {
  return tailAt(x, mu, lambda, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1.5, 4); // => ~-0.2465
 */
export function logcdf(x: number, mu: number, lambda: number): number {
  return tailAt(x, mu, lambda, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1.5, 4); // => ~-1.521
 */
export function logsf(x: number, mu: number, lambda: number): number {
  return tailAt(x, mu, lambda, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
