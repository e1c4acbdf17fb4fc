import { areShapes } from "@ogive/core-domain";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { type Flagged, withFlags } from "@ogive/core-factory/flags";
import { betaInverse, fromOdds } from "@ogive/core-incomplete-beta/inverse";
import { interpolating } from "@ogive/core-piecewise";

function prepare(a: number, b: number): Prepared<boolean> {
  if (!areShapes(a, b)) return invalid;
  const roots = betaInverse(a, b);
  return (p, upper) => fromOdds(roots(p, upper));
}

const lower: Forms<[p: number, a: number, b: number]> = formsFrom(prepare, false, interpolating);

/**
 * The x at which the upper tail is `p`.
 *
 * @example
 * betainccinv(1e-100, 2, 300); // => ~0.543666
 */
export const betainccinv: typeof lower = formsFrom(prepare, true, interpolating);

/**
 * The inverse of the regularized incomplete beta function: the x with `betainc(x, a, b) = p`.
 *
 * The flag `upper` may follow, as in stdlib, and makes it `betainccinv`.
 *
 * @param p - probability, in [0, 1]
 * @param a - shape, above 0
 * @param b - shape, above 0
 * @returns the value, or NaN where an argument is out of range
 * @example
 * betaincinv(0.5, 2, 3); // => ~0.385728
 * betaincinv.factory(2, 3)(0.5); // => ~0.385728
 * betaincinv(0.3125, 2, 3, true); // => ~0.500000
 */
export const betaincinv: Flagged<[p: number, a: number, b: number], [upper?: boolean]> =
  /* @__PURE__ */ withFlags("betaincinv", (upper) => (upper ? betainccinv : lower));

export default betaincinv;
