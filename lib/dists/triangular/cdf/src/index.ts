import { logRatio, TINY } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { CDF, fromBoth, LOGCDF, LOGSF, opposite, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-triangular-support";

/** The tails for a < x ≤ c. */
function rising(x: number, a: number, b: number, c: number, tail: Tail): number {
  const ofWidth = (x - a) / (b - a);
  const ofRise = (x - a) / (c - a);
  const below = ofWidth * ofRise;
  if (below < TINY && tail === LOGCDF) return logRatio(x - a, b - a) + logRatio(x - a, c - a);
  // 1 − below, as a sum of positive terms.
  return fromBoth(below, (b - c) / (b - a) + ((c - x) / (b - a)) * (1 + ofRise), tail);
}

function tailAt(x: number, a: number, b: number, c: number, tail: Tail): number {
  if (!isValid(a, b, c)) return NaN;
  if (!(x > a && x < b)) return step(x, b, tail);
  return x <= c ? rising(x, a, b, c, tail) : rising(-x, -b, -a, -c, opposite(tail));
}

/**
 * The probability that a triangular variable is at most `x`: (x − a)² / ((b − a)(c − a)) up to the
 * mode, and its mirror image beyond.
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3, 2, 4, 2.5); // => ~0.6667
 * cdf.factory(2, 4, 2.5)(3); // => ~0.6667
 */
export function cdf(x: number, a: number, b: number, c: number): number {
  return tailAt(x, a, b, c, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 2, 4, 2.5); // => ~0.3333
 */
export function sf(x: number, a: number, b: number, c: number): number {
  return tailAt(x, a, b, c, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 2, 4, 2.5); // => ~-0.4055
 */
export function logcdf(x: number, a: number, b: number, c: number): number {
  return tailAt(x, a, b, c, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 2, 4, 2.5); // => ~-1.099
 */
export function logsf(x: number, a: number, b: number, c: number): number {
  return tailAt(x, a, b, c, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
