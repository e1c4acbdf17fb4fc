import { type Forms, formsOf } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { areValid, type Ranged, withOneRange } from "@ogive/dists-studentized-range-pdf/nranges";
import { tukeyTail } from "./tail.js";

function tailAt(x: number, r: number, v: number, n: number, tail: Tail): number {
  return areValid(r, v, n) ? tukeyTail(x, r, v, n, tail) : NaN;
}

const below: Forms<[x: number, r: number, v: number, nranges: number]> = formsOf(
  (x, r, v, n) => tailAt(x, r, v, n, CDF),
  interpolating,
);
const above: typeof below = formsOf((x, r, v, n) => tailAt(x, r, v, n, SF), interpolating);
const logBelow: typeof below = formsOf((x, r, v, n) => tailAt(x, r, v, n, LOGCDF), interpolating);
const logAbove: typeof below = formsOf((x, r, v, n) => tailAt(x, r, v, n, LOGSF), interpolating);

/**
 * The probability that a studentized range variable is at most `x`, by nested quadrature.
 *
 * With a last argument `nranges`, a whole number, the range is the largest of that many.
 *
 * @param x - value
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(3.5, 3, 10); // => ~0.9229
 * cdf.factory(3, 10)(3.5); // => ~0.9229
 */
export const cdf: Ranged<[x: number, r: number, v: number]> = /* @__PURE__ */ withOneRange(
  "cdf",
  below,
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(3.5, 3, 10); // => ~0.07710
 */
export const sf: typeof cdf = /* @__PURE__ */ withOneRange("sf", above);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(3.5, 3, 10); // => ~-0.08024
 */
export const logcdf: typeof cdf = /* @__PURE__ */ withOneRange("logcdf", logBelow);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(3.5, 3, 10); // => ~-2.563
 */
export const logsf: typeof cdf = /* @__PURE__ */ withOneRange("logsf", logAbove);

export default cdf;
