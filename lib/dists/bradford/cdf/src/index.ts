import { rare } from "@ogive/core-domain";
import { log1p, TINY } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromBoth, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-bradford-support/valid";

/** ln(1 + cx) / ln(1 + c), even where cx underflows. */
function share(x: number, c: number): number {
  return c * x < TINY ? rare(x * (c / log1p(c))) : Math.min(log1p(c * x) / log1p(c), 1);
}

function tailAt(x: number, c: number, tail: Tail): number {
  if (!isValid(c)) return NaN;
  if (!(x > 0 && x < 1)) return step(x, 1, tail);
  if (tail === CDF) return share(x, c);
  return fromBoth(share(x, c), share((1 - x) / (1 + c * x), c), tail);
}

/**
 * The probability that a Bradford variable is at most `x`: ln(1 + cx) / ln(1 + c).
 *
 * @param x - value
 * @param c - shape, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(0.25, 3); // => ~0.4037
 * cdf.factory(3)(0.25); // => ~0.4037
 */
export const cdf: Forms<[x: number, c: number]> = formsOf((x, c) => tailAt(x, c, CDF));

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(0.25, 3); // => ~0.5963
 */
export const sf: typeof cdf = formsOf((x, c) => tailAt(x, c, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0.25, 3); // => ~-0.9071
 */
export const logcdf: typeof cdf = formsOf((x, c) => tailAt(x, c, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0.25, 3); // => ~-0.517
 */
export const logsf: typeof cdf = formsOf((x, c) => tailAt(x, c, LOGSF));

export default cdf;
