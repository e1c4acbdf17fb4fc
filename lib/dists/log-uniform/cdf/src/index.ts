import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-log-uniform-support/valid";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x > a && x < b)) return step(x, b, tail);
  // The smaller tail holds the digits.
  const upper = x > Math.sqrt(a) * Math.sqrt(b);
  return fromSmall(0, logRatio(upper ? b : x, upper ? x : a) / logRatio(b, a), upper, tail);
}

/**
 * The probability that a log-uniform variable is at most `x`: ln(x / a) / ln(b / a).
 *
 * @param x - value
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 1, 20); // => ~0.3667
 * cdf.factory(1, 20)(3); // => ~0.3667
 */
export const cdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  tailAt(x, a, b, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 1, 20); // => ~0.6333
 */
export const sf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 1, 20); // => ~-1.003
 */
export const logcdf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 1, 20); // => ~-0.4569
 */
export const logsf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGSF));

export default cdf;
