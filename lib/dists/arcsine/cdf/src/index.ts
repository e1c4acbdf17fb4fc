import { atan2pi } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-arcsine-support/valid";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x > a && x < b)) return step(x, b, tail);
  const upper = b - x < x - a;
  const angle = atan2pi(Math.sqrt(upper ? b - x : x - a), Math.sqrt(upper ? x - a : b - x));
  return fromSmall(0, 2 * angle, upper, tail);
}

/**
 * The probability that an arcsine variable is at most `x`: (2 / π) asin √((x − a) / (b − a)).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(1, 0, 4); // => ~0.3333
 * cdf.factory(0, 4)(1); // => ~0.3333
 */
export const cdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  tailAt(x, a, b, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(1, 0, 4); // => ~0.6667
 */
export const sf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(1, 0, 4); // => ~-1.099
 */
export const logcdf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(1, 0, 4); // => ~-0.4055
 */
export const logsf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGSF));

export default cdf;
