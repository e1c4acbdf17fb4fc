import { rare } from "@ogive/core-domain";
import { TINY } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromLog, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { hazardOf, logHazardOf } from "@ogive/dists-gompertz-support/hazard";
import { isValid } from "@ogive/dists-gompertz-support/valid";

function tailAt(x: number, shape: number, rate: number, tail: Tail): number {
  if (!isValid(shape, rate)) return NaN;
  if (!(x > 0)) return step(x, Infinity, tail);
  const hazard = hazardOf(x, shape, rate);
  if (tail === LOGCDF && hazard < TINY) return rare(logHazardOf(x, shape, rate));
  return fromLog(-hazard, true, tail);
}

/**
 * The probability that a Gompertz variable is at most `x`: 1 − e⁻ʰ, where h = shape · (e^(rate · x)
 * − 1).
 *
 * @param x - value
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 0.2, 2); // => ~0.7214
 * cdf.factory(0.2, 2)(1); // => ~0.7214
 */
export const cdf: Forms<[x: number, shape: number, rate: number]> = formsOf((x, shape, rate) =>
  tailAt(x, shape, rate, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 0.2, 2); // => ~0.2786
 */
export const sf: typeof cdf = formsOf((x, shape, rate) => tailAt(x, shape, rate, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 0.2, 2); // => ~-0.3266
 */
export const logcdf: typeof cdf = formsOf((x, shape, rate) => tailAt(x, shape, rate, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 0.2, 2); // => ~-1.278
 */
export const logsf: typeof cdf = formsOf((x, shape, rate) => tailAt(x, shape, rate, LOGSF));

export default cdf;
