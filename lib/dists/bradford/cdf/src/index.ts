import { log1p, TINY } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, fromBoth, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-bradford-support";

/** ln(1 + cx) / ln(1 + c), even where cx underflows. */
function share(x: number, c: number): number {
  return c * x < TINY ? x * (c / log1p(c)) : Math.min(log1p(c * x) / log1p(c), 1);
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
export function cdf(x: number, c: number): number {
  return tailAt(x, c, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(0.25, 3); // => ~0.5963
 */
export function sf(x: number, c: number): number {
  return tailAt(x, c, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0.25, 3); // => ~-0.9071
 */
export function logcdf(x: number, c: number): number {
  return tailAt(x, c, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0.25, 3); // => ~-0.517
 */
export function logsf(x: number, c: number): number {
  return tailAt(x, c, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
