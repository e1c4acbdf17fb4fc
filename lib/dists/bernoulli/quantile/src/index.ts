import { isProbability } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-bernoulli-support/valid";

function invert(level: number, p: number, upper: boolean): number {
  if (!isValid(p) || !isProbability(level)) return NaN;
  if (p === 0 || p === 1) return p;
  return (upper ? p <= level : level < 1 && 1 - p >= level) ? 0 : 1;
}

/**
 * The least value of a Bernoulli variable whose cdf reaches `level`.
 *
 * @param level - probability, in [0, 1]
 * @param p - probability of a 1, in [0, 1]
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 0.3); // => 1
 * quantile.factory(0.3)(0.8); // => 1
 */
export const quantile: Forms<[level: number, p: number]> = formsOf((level, p) =>
  invert(level, p, false),
);

/**
 * The least value that is exceeded with probability at most `level`.
 *
 * @example
 * isf(0.01, 0.3); // => 1
 */
export const isf: typeof quantile = formsOf((level, p) => invert(level, p, true));

export default quantile;
