import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { inverseHazard } from "@ogive/dists-gompertz-support/hazard";
import { isValid } from "@ogive/dists-gompertz-support/valid";

function invert(p: number, shape: number, rate: number, upper: boolean): number {
  return isValid(shape, rate) ? inverseHazard(hazardAt(p, upper), shape, rate) : NaN;
}

/**
 * The value that a Gompertz variable stays below with probability `p`: ln(1 − ln(1 − p) / shape) /
 * rate.
 *
 * @param p - probability, in [0, 1]
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 0.2, 2); // => ~1.101
 * quantile.factory(0.2, 2)(0.8); // => ~1.101
 */
export const quantile: Forms<[p: number, shape: number, rate: number]> = formsOf((p, shape, rate) =>
  invert(p, shape, rate, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 0.2, 2); // => ~1.59
 */
export const isf: typeof quantile = formsOf((p, shape, rate) => invert(p, shape, rate, true));

export default quantile;
