import { areShapes, isProbability } from "@ogive/core-domain";
import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { betaTails } from "./tails.js";

function prepare(a: number, b: number): Prepared<Tail> {
  if (!areShapes(a, b)) return invalid;
  const tails = betaTails(a, b);
  return (x, tail) => (isProbability(x) ? tails(x, 1 - x, tail) : NaN);
}

/**
 * The regularized incomplete beta function, I(x; a, b).
 *
 * @param x - upper limit of the integral, in [0, 1]
 * @param a - shape, above 0
 * @param b - shape, above 0
 * @returns the value, or NaN where an argument is out of range
 * @example
 * betainc(0.5, 2, 3); // => ~0.6875
 * betainc.factory(2, 3)(0.5); // => ~0.6875
 */
export function betainc(x: number, a: number, b: number): number {
  return prepare(a, b)(x, CDF);
}
betainc.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The upper tail 1 − I(x; a, b), with its digits kept where it is small.
 *
 * @example
 * betaincc(0.5, 2, 300); // => ~7.41273e-89
 */
export function betaincc(x: number, a: number, b: number): number {
  return prepare(a, b)(x, SF);
}
betaincc.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `betainc`.
 *
 * @example
 * logbetainc(0.5, 3000, 2); // => ~-2072.13
 */
export function logbetainc(x: number, a: number, b: number): number {
  return prepare(a, b)(x, LOGCDF);
}
logbetainc.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `betaincc`.
 *
 * @example
 * logbetaincc(0.5, 2, 3000); // => ~-2072.13
 */
export function logbetaincc(x: number, a: number, b: number): number {
  return prepare(a, b)(x, LOGSF);
}
logbetaincc.factory = factoryFrom(prepare, LOGSF, piecewise);

export default betainc;
