import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaInverse } from "@ogive/core-incomplete-beta/inverse";
import { interpolating } from "@ogive/core-piecewise";
import { rescale } from "@ogive/core-roots";
import { powerAt } from "@ogive/dists-pert-support/shapes";
import { isValid } from "@ogive/dists-pert-support/valid";

function prepare(a: number, b: number, mode: number): Prepared<boolean> {
  if (!isValid(a, b, mode)) return invalid;
  const roots = betaInverse(1 + powerAt(a, a, b, mode), 1 + powerAt(b, a, b, mode));
  return (p, upper) => {
    // Measured from the nearer end, which keeps the digits of an end at 0.
    const odds = roots(p, upper);
    return odds.value < 1
      ? a + rescale(odds, 1, (b - a) / (1 + odds.value))
      : b - rescale(odds, -1, (b - a) / (1 + 1 / odds.value));
  };
}

/**
 * The value that a PERT variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 0, 10, 3); // => ~5.289
 * quantile.factory(0, 10, 3)(0.8); // => ~5.289
 */
export const quantile: Forms<[p: number, a: number, b: number, mode: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 0, 10, 3); // => ~8.051
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
