import { inverseBoxCox } from "@ogive/core-box-cox";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromLogHazard, LOGCDF, LOGSF, opposite, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-gev-support/valid";

function tailAt(x: number, mu: number, sigma: number, xi: number, tail: Tail): number {
  return isValid(mu, sigma, xi)
    ? fromLogHazard(-inverseBoxCox(x, mu, sigma, xi), opposite(tail))
    : NaN;
}

/**
 * The probability that a generalized extreme value variable is at most `x`: e⁻ʰ, where h = (1 + ξ
 * (x − μ) / σ)^(−1/ξ).
 *
 * SciPy's `genextreme` has the shape −ξ.
 *
 * @param x - value
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the Gumbel and one below 0 gives an upper end
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 1, 2, 0.1); // => ~0.6801
 * cdf.factory(1, 2, 0.1)(3); // => ~0.6801
 */
export const cdf: Forms<[x: number, mu: number, sigma: number, xi: number]> = formsOf(
  (x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 1, 2, 0.1); // => ~0.3199
 */
export const sf: typeof cdf = formsOf((x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 1, 2, 0.1); // => ~-0.3855
 */
export const logcdf: typeof cdf = formsOf((x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 1, 2, 0.1); // => ~-1.14
 */
export const logsf: typeof cdf = formsOf((x, mu, sigma, xi) => tailAt(x, mu, sigma, xi, LOGSF));

export default cdf;
