import { exp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-kumaraswamy-support/valid";
import { logPowerAt } from "./power.js";

function invert(p: number, a: number, b: number, upper: boolean): number {
  return isValid(a, b) ? exp(logPowerAt(p, upper, b) / a) : NaN;
}

/**
 * The value that a Kumaraswamy variable stays below with probability `p`: (1 − (1 −
 * p)^(1/b))^(1/a).
 *
 * @param p - probability, in [0, 1]
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 3); // => ~0.6444
 * quantile.factory(2, 3)(0.8); // => ~0.6444
 */
export const quantile: Forms<[p: number, a: number, b: number]> = formsOf((p, a, b) =>
  invert(p, a, b, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 3); // => ~0.8858
 */
export const isf: typeof quantile = formsOf((p, a, b) => invert(p, a, b, true));

export default quantile;
