import { isPositive } from "@ogive/core-domain";
import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { gammaRoots } from "./root.js";

function prepare(a: number): Prepared<boolean> {
  if (!isPositive(a)) return invalid;
  const roots = gammaRoots(a);
  return (p, upper) => roots(p, upper).value;
}

/**
 * The inverse of the regularized incomplete gamma function: the x with `gammainc(x, a) = p`.
 *
 * @param p - probability, in [0, 1]
 * @param a - shape, above 0
 * @returns the value, or NaN where an argument is out of range
 * @example
 * gammaincinv(0.5, 3); // => ~2.67406
 * gammaincinv.factory(3)(0.5); // => ~2.67406
 */
export function gammaincinv(p: number, a: number): number {
  return prepare(a)(p, false);
}
gammaincinv.factory = factoryFrom(prepare, false, piecewise);

/**
 * The x at which the upper tail is `p`.
 *
 * @example
 * gammainccinv(1e-100, 3); // => ~240.539
 */
export function gammainccinv(p: number, a: number): number {
  return prepare(a)(p, true);
}
gammainccinv.factory = factoryFrom(prepare, true, piecewise);

export default gammaincinv;
