import { isPositive } from "@ogive/core-domain";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { type Flagged, withFlags } from "@ogive/core-factory/flags";
import { gammaTails } from "@ogive/core-incomplete-gamma/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { unregularized } from "./unregularized.js";

function prepare(a: number): Prepared<Tail> {
  if (!isPositive(a)) return invalid;
  const tails = gammaTails(a);
  return (x, tail) => (x < 0 ? NaN : tails(x, 1, tail));
}

const lower: Forms<[x: number, a: number]> = formsFrom(prepare, CDF, interpolating);

/**
 * The upper tail Q(a, x) = 1 − P(a, x), with its digits kept where it is small.
 *
 * @example
 * gammaincc(100, 3); // => ~1.89761e-40
 */
export const gammaincc: typeof lower = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `gammainc`.
 *
 * @example
 * loggammainc(1, 1000); // => ~-5913.13
 */
export const loggammainc: typeof lower = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `gammaincc`.
 *
 * @example
 * loggammaincc(1000, 3); // => ~-986.876
 */
export const loggammaincc: typeof lower = formsFrom(prepare, LOGSF, interpolating);

const below = /* @__PURE__ */ unregularized(false);
const above = /* @__PURE__ */ unregularized(true);

/**
 * The regularized lower incomplete gamma function, P(a, x).
 *
 * Two flags may follow, as in stdlib: `regularized` (true), which divides by the whole integral,
 * and `upper` (false), for the integral above `x`.
 *
 * @param x - upper limit of the integral, at least 0
 * @param a - shape, above 0
 * @returns the value, or NaN where an argument is out of range
 * @example
 * gammainc(2, 3); // => ~0.323324
 * gammainc.factory(3)(2); // => ~0.323324
 * gammainc(1, 2, true, true); // => ~0.735759
 * gammainc(7, 5, false); // => ~19.8482
 */
export const gammainc: Flagged<[x: number, a: number], [regularized?: boolean, upper?: boolean]> =
  /* @__PURE__ */ withFlags("gammainc", (regularized = true, upper = false) => {
    if (regularized) return upper ? gammaincc : lower;
    return upper ? above : below;
  });

export default gammainc;
