import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaInverse } from "@ogive/core-incomplete-beta/inverse";
import { interpolating } from "@ogive/core-piecewise";
import { isValid } from "@ogive/dists-betaprime-support/valid";

function prepare(alpha: number, beta: number): Prepared<boolean> {
  if (!isValid(alpha, beta)) return invalid;
  const roots = betaInverse(alpha, beta);
  return (p, upper) => roots(p, upper).value;
}

/**
 * The value that a beta prime variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 3); // => ~1.395
 * quantile.factory(2, 3)(0.8); // => ~1.395
 */
export const quantile: Forms<[p: number, alpha: number, beta: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 3); // => ~6.099
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
