import { scaledExp, sinpi, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-logistic-support/valid";

/**
 * The moment-generating function of a logistic variable: e^(μt) πst / sin(πst).
 *
 * It is Infinity at |st| = 1, and NaN beyond.
 *
 * @param t - argument
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.2, 10, 2); // => ~9.763
 * mgf.factory(10, 2)(0.2); // => ~9.763
 */
export const mgf: Forms<[t: number, mu: number, s: number]> = formsOf((t, mu, s) => {
  const u = Math.abs(times(s, t));
  if (!isValid(mu, s) || !(u <= 1)) return NaN;
  if (u === 1) return Infinity;
  return scaledExp(times(mu, t), u === 0 ? 1 : (Math.PI * u) / sinpi(u));
});

export default mgf;
