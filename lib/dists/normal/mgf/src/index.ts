import { exp } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-normal-support";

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
export function mgf(t: number, mu: number, sigma: number): number {
  if (!isValid(mu, sigma) || sigma === 0) return NaN;
  return exp(t * (mu + 0.5 * sigma * (sigma * t)));
}
mgf.factory = factoryOf(mgf);

export default mgf;
