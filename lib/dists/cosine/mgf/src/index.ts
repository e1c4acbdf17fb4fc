import { exprel, scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-cosine-support/valid";

/**
 * The moment-generating function of a raised cosine variable: π² e^(μt) sinh(st) / (st (π² +
 * s²t²)).
 *
 * @param t - argument
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 1, 2); // => ~1.759
 * mgf.factory(1, 2)(0.5); // => ~1.759
 */
export const mgf: Forms<[t: number, mu: number, s: number]> = formsOf((t, mu, s) => {
  if (!isValid(mu, s)) return NaN;
  const u = Math.abs(times(s, t));
  const end = t > 0 ? mu + s : mu - s;
  return t === 0 ? 1 : scaledExp(times(end, t), exprel(-2 * u) / (1 + (u / Math.PI) ** 2));
});

export default mgf;
