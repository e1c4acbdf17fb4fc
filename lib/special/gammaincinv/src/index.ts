import { isPositive } from "@ogive/core-domain";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { type Flagged, withFlags } from "@ogive/core-factory/flags";
import { gammaInverse } from "@ogive/core-incomplete-gamma/inverse";
import { interpolating } from "@ogive/core-piecewise";

function prepare(a: number): Prepared<boolean> {
  if (!isPositive(a)) return invalid;
  const roots = gammaInverse(a);
  return (p, upper) => roots(p, upper).value;
}

const lower: Forms<[p: number, a: number]> = formsFrom(prepare, false, interpolating);

/**
 * The x at which the upper tail is `p`.
 *
 * @example
 * gammainccinv(1e-100, 3); // => ~240.539
 */
export const gammainccinv: typeof lower = formsFrom(prepare, true, interpolating);

/**
 * The inverse of the regularized incomplete gamma function: the x with `gammainc(x, a) = p`.
 *
 * The flag `upper` may follow, as in stdlib, and makes it `gammainccinv`.
 *
 * @param p - probability, in [0, 1]
 * @param a - shape, above 0
 * @returns the value, or NaN where an argument is out of range
 * @example
 * gammaincinv(0.5, 3); // => ~2.67406
 * gammaincinv.factory(3)(0.5); // => ~2.67406
 * gammaincinv(0.75, 3, true); // => ~1.72730
 */
export const gammaincinv: Flagged<[p: number, a: number], [upper?: boolean]> =
  /* @__PURE__ */ withFlags("gammaincinv", (upper) => (upper ? gammainccinv : lower));

export default gammaincinv;
