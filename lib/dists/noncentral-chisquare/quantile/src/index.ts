import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { gammaInverse } from "@ogive/core-incomplete-gamma/inverse";
import { mixedInverse, patnaikApproximation } from "@ogive/core-noncentral/inverse";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, SF, type Tail } from "@ogive/core-tails";
import { gammaQuantile } from "@ogive/dists-gamma-quantile/formula";
import { noncentralGammaTail } from "@ogive/dists-noncentral-chisquare-cdf/tail";
import { gammaLawsAt } from "@ogive/dists-noncentral-chisquare-pdf/gamma-laws";
import { isValid } from "@ogive/dists-noncentral-chisquare-support/valid";

function prepare(k: number, lambda: number): Prepared<boolean> {
  if (!isValid(k, lambda)) return invalid;
  const [a, mean] = [k / 2, lambda / 2];
  if (mean === 0) return gammaQuantile(a, 0.5);
  const tailAt = (x: number, tail: Tail): number => noncentralGammaTail(x, 0.5, a, mean, tail);
  const solve = mixedInverse((x) => gammaLawsAt(x, 0.5), tailAt, a, mean);
  const { shape, scale } = patnaikApproximation(a, mean);
  const rough = gammaInverse(shape);
  return (p, upper) => {
    const isAtZero = upper ? p <= 1 && p >= tailAt(0, SF) : p >= 0 && p <= tailAt(0, CDF);
    if (isAtZero && p !== Number(!upper)) return 0;
    return solve(p, upper, 2 * scale * rough(p, upper).value).value;
  };
}

/**
 * The value that a noncentral chi-square variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 4, 3); // => ~10.32
 * quantile.factory(4, 3)(0.8); // => ~10.32
 */
export const quantile: Forms<[p: number, k: number, lambda: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 4, 3); // => ~20.95
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
