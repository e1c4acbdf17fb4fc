import { rare } from "@ogive/core-domain";
import { log, logRatio, SQRT_2PI, TINY } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-halfnormal-support/valid";
import { erfTail } from "@ogive/special-erf/formula";

function tailAt(x: number, sigma: number, tail: Tail): number {
  if (!isValid(sigma)) return NaN;
  const z = Math.max(x, 0) / sigma;
  if (tail === LOGCDF && z < TINY) return rare(logRatio(Math.max(x, 0), sigma) + log(2 / SQRT_2PI));
  return erfTail(Math.SQRT1_2 * z, tail);
}

/**
 * The probability that a half-normal variable is at most `x`: erf(x / (σ √2)).
 *
 * @param x - value
 * @param sigma - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 2); // => ~0.3829
 * cdf.factory(2)(1); // => ~0.3829
 */
export const cdf: Forms<[x: number, sigma: number]> = formsOf((x, sigma) => tailAt(x, sigma, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 2); // => ~0.6171
 */
export const sf: typeof cdf = formsOf((x, sigma) => tailAt(x, sigma, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 2); // => ~-0.9599
 */
export const logcdf: typeof cdf = formsOf((x, sigma) => tailAt(x, sigma, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 2); // => ~-0.4828
 */
export const logsf: typeof cdf = formsOf((x, sigma) => tailAt(x, sigma, LOGSF));

export default cdf;
