import { rare } from "@ogive/core-domain";
import { atan2pi, logRatio, TINY } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-cauchy-support/valid";

function tailAt(x: number, x0: number, gamma: number, tail: Tail): number {
  if (!isValid(x0, gamma)) return NaN;
  const distance = Math.abs(x - x0);
  const small = atan2pi(gamma, distance);
  if (small < TINY) return rare(fromSmall(logRatio(gamma, distance), 1 / Math.PI, x > x0, tail));
  return fromSmall(0, small, x > x0, tail);
}

/**
 * The probability that a Cauchy variable is at most `x`: ½ + atan((x − x₀) / γ) / π.
 *
 * @param x - value
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1, 2); // => ~0.6476
 * cdf.factory(1, 2)(2); // => ~0.6476
 */
export const cdf: Forms<[x: number, x0: number, gamma: number]> = formsOf((x, x0, gamma) =>
  tailAt(x, x0, gamma, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 2); // => ~0.3524
 */
export const sf: typeof cdf = formsOf((x, x0, gamma) => tailAt(x, x0, gamma, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 2); // => ~-0.4345
 */
export const logcdf: typeof cdf = formsOf((x, x0, gamma) => tailAt(x, x0, gamma, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 2); // => ~-1.043
 */
export const logsf: typeof cdf = formsOf((x, x0, gamma) => tailAt(x, x0, gamma, LOGSF));

export default cdf;
