import { areShapes, isProbability } from "@ogive/core-domain";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { type Flagged, withFlags } from "@ogive/core-factory/flags";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { interpolating } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { unregularized } from "./unregularized.js";

function prepare(a: number, b: number): Prepared<Tail> {
  if (!areShapes(a, b)) return invalid;
  const tails = betaTails(a, b);
  return (x, tail) => (isProbability(x) ? tails(x, 1 - x, tail) : NaN);
}

const lower: Forms<[x: number, a: number, b: number]> = formsFrom(prepare, CDF, interpolating);

/**
 * The upper tail 1 − I(x; a, b), with its digits kept where it is small.
 *
 * @example
 * betaincc(0.5, 2, 300); // => ~7.41273e-89
 */
export const betaincc: typeof lower = formsFrom(prepare, SF, interpolating);

/**
 * The logarithm of `betainc`.
 *
 * @example
 * logbetainc(0.5, 3000, 2); // => ~-2072.13
 */
export const logbetainc: typeof lower = formsFrom(prepare, LOGCDF, interpolating);

/**
 * The logarithm of `betaincc`.
 *
 * @example
 * logbetaincc(0.5, 2, 3000); // => ~-2072.13
 */
export const logbetaincc: typeof lower = formsFrom(prepare, LOGSF, interpolating);

const below = /* @__PURE__ */ unregularized(false);
const above = /* @__PURE__ */ unregularized(true);

/**
 * The regularized incomplete beta function, I(x; a, b).
 *
 * Two flags may follow, as in stdlib: `regularized` (true), which divides by the whole integral,
 * and `upper` (false), for the integral above `x`.
 *
 * @param x - upper limit of the integral, in [0, 1]
 * @param a - shape, above 0
 * @param b - shape, above 0
 * @returns the value, or NaN where an argument is out of range
 * @example
 * betainc(0.5, 2, 3); // => ~0.6875
 * betainc.factory(2, 3)(0.5); // => ~0.6875
 * betainc(0.5, 2, 3, true, true); // => ~0.3125
 * betainc(0.5, 2, 2, false); // => ~0.0833333
 */
export const betainc: Flagged<
  [x: number, a: number, b: number],
  [regularized?: boolean, upper?: boolean]
> = /* @__PURE__ */ withFlags("betainc", (regularized = true, upper = false) => {
  if (regularized) return upper ? betaincc : lower;
  return upper ? above : below;
});

export default betainc;
