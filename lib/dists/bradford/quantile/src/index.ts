import { isProbability } from "@ogive/core-domain";
import { exprel, log1p } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-bradford-support/valid";

function prepare(c: number): Prepared<boolean> {
  if (!isValid(c)) return invalid;
  const total = log1p(c);
  return (p, upper) => {
    if (!isProbability(p)) return NaN;
    const below = upper ? 1 - p : p;
    return below === 1 ? 1 : Math.min(below * exprel(below * total) * (total / c), 1);
  };
}

/**
 * The value that a Bradford variable stays below with probability `p`: ((1 + c)ᵖ − 1) / c.
 *
 * @param p - probability, in [0, 1]
 * @param c - shape, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3); // => ~0.6771
 * quantile.factory(3)(0.8); // => ~0.6771
 */
export const quantile: Forms<[p: number, c: number]> = formsFrom(prepare, false);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3); // => ~0.9816
 */
export const isf: typeof quantile = formsFrom(prepare, true);

export default quantile;
