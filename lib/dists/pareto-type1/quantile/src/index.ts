import { scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-pareto-type1-support/valid";

function invert(p: number, alpha: number, minimum: number, upper: boolean): number {
  return isValid(alpha, minimum) ? scaledExp(hazardAt(p, upper) / alpha, minimum) : NaN;
}

/**
 * The value that a Pareto variable stays below with probability `p`: minimum / (1 − p)^(1/α).
 *
 * @param p - probability, in [0, 1]
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3, 2); // => ~3.42
 * quantile.factory(3, 2)(0.8); // => ~3.42
 */
export const quantile: Forms<[p: number, alpha: number, minimum: number]> = formsOf(
  (p, alpha, minimum) => invert(p, alpha, minimum, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 2); // => ~9.283
 */
export const isf: typeof quantile = formsOf((p, alpha, minimum) => invert(p, alpha, minimum, true));

export default quantile;
