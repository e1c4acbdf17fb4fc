import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromBoth, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-discrete-uniform-support/valid";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x >= a && x < b)) return step(x, b, tail);
  const k = Math.floor(x);
  const count = b - a + 1;
  const below = (k - a + 1) / count;
  const above = (b - k) / count;
  if (tail.log) return fromBoth(below, above, tail);
  return tail.upper ? above : below;
}

/**
 * The probability that a discrete uniform variable is at most `x`.
 *
 * @param x - value
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1, 6); // => ~0.3333
 * cdf.factory(1, 6)(2); // => ~0.3333
 */
export const cdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  tailAt(x, a, b, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 6); // => ~0.6667
 */
export const sf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 6); // => ~-1.099
 */
export const logcdf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 6); // => ~-0.4055
 */
export const logsf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGSF));

export default cdf;
