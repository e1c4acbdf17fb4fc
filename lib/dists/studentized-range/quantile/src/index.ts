import { log } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { tailInverse } from "@ogive/core-roots";
import { tukeyTail } from "@ogive/dists-studentized-range-cdf/tail";
import { logpdf } from "@ogive/dists-studentized-range-pdf";
import { areValid, type Ranged, withOneRange } from "@ogive/dists-studentized-range-pdf/nranges";
import { typicalRange } from "@ogive/dists-studentized-range-pdf/range";
import { isf as studentIsf } from "@ogive/dists-t-quantile";

/** From the widest of the pairs, were each independent. */
function guess(below: number, above: number, r: number, v: number, n: number): number {
  if (below < 0.1) return typicalRange(r, n) * below ** (1 / (r - 1) / n);
  return Math.SQRT2 * studentIsf(above / n / r / Math.sqrt(r - 1), v);
}

function prepare(r: number, v: number, n: number): Prepared<boolean> {
  if (!areValid(r, v, n)) return invalid;
  const logDensity = (x: number): number => logpdf(x, r, v, n) + log(x);
  const solve = tailInverse(
    (x, tail) => tukeyTail(x, r, v, n, tail),
    logDensity,
    (x) => (logDensity(x * 1.00001) - logDensity(x / 1.00001)) / (2 * log(1.00001)),
  );
  return (p, upper) =>
    solve(p, upper, upper ? guess(1 - p, p, r, v, n) : guess(p, 1 - p, r, v, n)).value;
}

const fromBelow: Forms<[p: number, r: number, v: number, nranges: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);
const fromAbove: typeof fromBelow = formsFrom(prepare, true, interpolating);

/**
 * The value that a studentized range variable stays below with probability `p`.
 *
 * With a last argument `nranges`, a whole number, the range is the largest of that many.
 *
 * @param p - probability, in [0, 1]
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 3, 10); // => ~2.632
 * quantile.factory(3, 10)(0.8); // => ~2.632
 */
export const quantile: Ranged<[p: number, r: number, v: number]> = /* @__PURE__ */ withOneRange(
  "quantile",
  fromBelow,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 3, 10); // => ~5.270
 */
export const isf: typeof quantile = /* @__PURE__ */ withOneRange("isf", fromAbove);

export default quantile;
