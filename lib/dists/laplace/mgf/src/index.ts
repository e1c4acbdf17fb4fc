import { scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-laplace-support/valid";

/**
 * The moment-generating function of a Laplace variable: e^(μt) / (1 − b²t²), for |bt| < 1.
 *
 * @param t - argument
 * @param mu - location
 * @param b - scale, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.2, 1, 2); // => ~1.454
 * mgf.factory(1, 2)(0.2); // => ~1.454
 */
export const mgf: Forms<[t: number, mu: number, b: number]> = formsOf((t, mu, b) => {
  const u = b * t;
  return isValid(mu, b) && Math.abs(u) < 1 ? scaledExp(mu * t, 1 / ((1 - u) * (1 + u))) : NaN;
});

export default mgf;
