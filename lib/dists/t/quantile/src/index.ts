import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { fitting } from "@ogive/core-piecewise";
import { rescale } from "@ogive/core-roots";
import { shapeOf } from "@ogive/dists-t-support/shape";
import { isValid } from "@ogive/dists-t-support/valid";
import { betaRoots } from "@ogive/special-betaincinv/root";
import { invnorm } from "@ogive/special-invnorm/formula";

/** The odds t² / v by Fisher's expansion (1925), or 0 where that is poor. */
function guess(z: number, v: number): number {
  const square = z * z;
  if (!(v > 1 + square / 2)) return 0;
  const t = z * (1 + ((square + 1) / 4 + (3 + square * (16 + 5 * square)) / (96 * v)) / v);
  return (t * t) / v;
}

function prepare(v: number): Prepared<boolean> {
  if (!isValid(v)) return invalid;
  const shape = shapeOf(v);
  const roots = betaRoots(0.5, shape);
  return (p, upper) => {
    const odds = roots(2 * Math.min(p, 1 - p), true, guess(invnorm(p), 2 * shape));
    const size = rescale(odds, 0.5, Math.sqrt(2 * shape));
    return p < 0.5 === upper ? size : 0 - size;
  };
}

/**
 * The value that a Student's t variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 5); // => ~0.9195
 * quantile.factory(5)(0.8); // => ~0.9195
 */
export const quantile: Forms<[p: number, v: number]> = formsFrom(prepare, false, fitting);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 5); // => ~3.365
 */
export const isf: typeof quantile = formsFrom(prepare, true, fitting);

export default quantile;
