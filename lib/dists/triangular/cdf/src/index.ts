import { rare } from "@ogive/core-domain";
import { logRatio, TINY } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromBoth, LOGCDF, LOGSF, opposite, SF, step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-triangular-support/valid";

/** The tails for a < x ≤ c. */
function rising(x: number, a: number, b: number, c: number, tail: Tail): number {
  const ofWidth = (x - a) / (b - a);
  const ofRise = (x - a) / (c - a);
  const below = ofWidth * ofRise;
  if (below < TINY && tail === LOGCDF) return rare(logRatio(x - a, b - a) + logRatio(x - a, c - a));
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
export const cdf: Forms<[x: number, a: number, b: number, c: number]> = formsOf((x, a, b, c) =>
  tailAt(x, a, b, c, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3, 2, 4, 2.5); // => ~0.3333
 */
export const sf: typeof cdf = formsOf((x, a, b, c) => tailAt(x, a, b, c, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3, 2, 4, 2.5); // => ~-0.4055
 */
export const logcdf: typeof cdf = formsOf((x, a, b, c) => tailAt(x, a, b, c, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3, 2, 4, 2.5); // => ~-1.099
 */
export const logsf: typeof cdf = formsOf((x, a, b, c) => tailAt(x, a, b, c, LOGSF));

export default cdf;
