import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { gammaInverse } from "@ogive/core-incomplete-gamma/inverse";
import { interpolating } from "@ogive/core-piecewise";
import { rescale } from "@ogive/core-roots";
import { isValid } from "@ogive/dists-invgamma-support/valid";

function prepare(shape: number, scale: number): Prepared<boolean> {
  if (!isValid(shape, scale)) return invalid;
  const roots = gammaInverse(shape);
  return (p, upper) => rescale(roots(p, !upper), -1, scale);
}

/**
 * The value that an inverse gamma variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3, 2); // => ~1.303
 * quantile.factory(3, 2)(0.8); // => ~1.303
 */
export const quantile: Forms<[p: number, shape: number, scale: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 2); // => ~4.587
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
