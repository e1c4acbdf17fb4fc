import { exp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-normal-support/valid";

/**
 * The moment-generating function of a normal variable: e^(μt + σ²t²/2).
 *
 * Unlike the family's other functions, it needs σ above 0.
 *
 * @param t - argument
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2, 3); // => ~8.373
 * mgf.factory(2, 3)(0.5); // => ~8.373
 */
export const mgf: Forms<[t: number, mu: number, sigma: number]> = formsOf((t, mu, sigma) => {
  if (!isValid(mu, sigma) || sigma === 0) return NaN;
  return exp(t * (mu + 0.5 * sigma * (sigma * t)));
});

export default mgf;
