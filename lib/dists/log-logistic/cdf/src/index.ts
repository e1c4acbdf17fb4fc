import { log1pexp, logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-log-logistic-support/valid";
import { expit } from "@ogive/special-expit/formula";

function tailAt(x: number, shape: number, scale: number, tail: Tail): number {
  if (!isValid(shape, scale)) return NaN;
  const logOdds = (tail.upper ? -shape : shape) * logRatio(Math.max(x, 0), scale);
  return tail.log ? 0 - log1pexp(-logOdds) : expit(logOdds);
}

/**
 * The probability that a log-logistic variable is at most `x`: r / (1 + r), where r = (x /
 * scale)^shape.
 *
 * @param x - value
 * @param shape - shape, above 0
 * @param scale - scale, above 0, which is the median
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 6, 2); // => ~0.9193
 * cdf.factory(6, 2)(3); // => ~0.9193
 */
export const cdf: Forms<[x: number, shape: number, scale: number]> = formsOf((x, shape, scale) =>
  tailAt(x, shape, scale, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 6, 2); // => ~0.08071
 */
export const sf: typeof cdf = formsOf((x, shape, scale) => tailAt(x, shape, scale, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 6, 2); // => ~-0.08415
 */
export const logcdf: typeof cdf = formsOf((x, shape, scale) => tailAt(x, shape, scale, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 6, 2); // => ~-2.517
 */
export const logsf: typeof cdf = formsOf((x, shape, scale) => tailAt(x, shape, scale, LOGSF));

export default cdf;
