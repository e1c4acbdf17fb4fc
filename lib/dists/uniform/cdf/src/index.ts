import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, complement, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-uniform-support/valid";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x > a && x < b)) return step(x, b, tail);
  const own = tail.upper ? b - x : x - a;
  if (!tail.log) return own / (b - a);
  return own < (b - a) / 2
    ? logRatio(own, b - a)
    : complement((tail.upper ? x - a : b - x) / (b - a), tail);
}

/**
 * The probability that a uniform variable is at most `x`: (x − a) / (b − a).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 2, 6); // => ~0.25
 * cdf.factory(2, 6)(3); // => ~0.25
 */
export const cdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  tailAt(x, a, b, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 2, 6); // => ~0.75
 */
export const sf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 2, 6); // => ~-1.386
 */
export const logcdf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 2, 6); // => ~-0.2877
 */
export const logsf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGSF));

export default cdf;
