import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-wald-support/valid";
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
export const cdf: Forms<[x: number, mu: number, lambda: number]> = formsOf((x, mu, lambda) =>
  tailAt(x, mu, lambda, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1.5, 4); // => ~0.2185
 */
export const sf: typeof cdf = formsOf((x, mu, lambda) => tailAt(x, mu, lambda, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1.5, 4); // => ~-0.2465
 */
export const logcdf: typeof cdf = formsOf((x, mu, lambda) => tailAt(x, mu, lambda, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1.5, 4); // => ~-1.521
 */
export const logsf: typeof cdf = formsOf((x, mu, lambda) => tailAt(x, mu, lambda, LOGSF));

export default cdf;
