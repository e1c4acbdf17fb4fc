import { scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-arcsine-support/valid";
import { mgf as betaMgf } from "@ogive/dists-beta-mgf";

/**
 * The moment-generating function of an arcsine variable: e^(t (a + b) / 2) I₀(t (b − a) / 2).
 *
 * @param t - argument
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 0, 4); // => ~3.442
 * mgf.factory(0, 4)(0.5); // => ~3.442
 */
export const mgf: Forms<[t: number, a: number, b: number]> = formsOf((t, a, b) => {
  if (!isValid(a, b)) return NaN;
  // Measured from the end that `t` favours, the variable is a beta(½, ½) that `t` works against.
  const reach = Math.abs(t) * (b - a);
  const share =
    reach > 1e20
      ? 1 / Math.sqrt(Math.PI) / Math.sqrt(Math.abs(t)) / Math.sqrt(b - a)
      : betaMgf(-reach, 0.5, 0.5);
  return scaledExp(times(t > 0 ? b : a, t), share);
});

export default mgf;
