import { isProbability } from "@ogive/core-domain";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { gammaInverse } from "@ogive/core-incomplete-gamma/inverse";
import { interpolating } from "@ogive/core-piecewise";
import { rescale } from "@ogive/core-roots";
import { isValid } from "@ogive/dists-chi-support/valid";

function prepare(k: number): Prepared<boolean> {
  if (!isValid(k)) return invalid;
  if (k / 2 === 0) return (p) => (isProbability(p) ? 0 : NaN);
  const roots = gammaInverse(k / 2);
  return (p, upper) => rescale(roots(p, upper), 0.5, Math.SQRT2);
}

/**
 * The value that a chi variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param k - degrees of freedom, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3); // => ~2.154
 * quantile.factory(3)(0.8); // => ~2.154
 */
export const quantile: Forms<[p: number, k: number]> = formsFrom(prepare, false, interpolating);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3); // => ~3.368
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
