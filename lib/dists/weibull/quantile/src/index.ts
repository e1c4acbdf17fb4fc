import { log, scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-weibull-support/valid";

function invert(p: number, k: number, scale: number, upper: boolean): number {
  return isValid(k, scale) ? scaledExp(log(hazardAt(p, upper)) / k, scale) : NaN;
}

/**
 * The value that a Weibull variable stays below with probability `p`: scale · (−ln(1 − p))^(1/k).
 *
 * @param p - probability, in [0, 1]
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 3); // => ~3.806
 * quantile.factory(2, 3)(0.8); // => ~3.806
 */
export const quantile: Forms<[p: number, k: number, scale: number]> = formsOf((p, k, scale) =>
  invert(p, k, scale, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 3); // => ~6.438
 */
export const isf: typeof quantile = formsOf((p, k, scale) => invert(p, k, scale, true));

export default quantile;
