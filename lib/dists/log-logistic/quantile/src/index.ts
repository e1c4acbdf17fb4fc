import { scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-log-logistic-support/valid";
import { logit } from "@ogive/special-logit/formula";

function invert(p: number, shape: number, scale: number, upper: boolean): number {
  return isValid(shape, scale) ? scaledExp(logit(p) / (upper ? -shape : shape), scale) : NaN;
}

/**
 * The value that a log-logistic variable stays below with probability `p`: scale · (p / (1 −
 * p))^(1/shape).
 *
 * @param p - probability, in [0, 1]
 * @param shape - shape, above 0
 * @param scale - scale, above 0, which is the median
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 6, 2); // => ~2.52
 * quantile.factory(6, 2)(0.8); // => ~2.52
 */
export const quantile: Forms<[p: number, shape: number, scale: number]> = formsOf(
  (p, shape, scale) => invert(p, shape, scale, false),
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 6, 2); // => ~4.302
 */
export const isf: typeof quantile = formsOf((p, shape, scale) => invert(p, shape, scale, true));

export default quantile;
