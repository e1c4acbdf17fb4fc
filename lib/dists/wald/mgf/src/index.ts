import { exp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-wald-support/valid";

/**
 * The moment-generating function of a Wald (inverse Gaussian) variable: e^((λ / μ) (1 − √(1 − 2μ²t
 * / λ))), for t ≤ λ / (2μ²).
 *
 * @param t - argument
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 1.5, 4); // => ~2.467
 * mgf.factory(1.5, 4)(0.5); // => ~2.467
 */
export const mgf: Forms<[t: number, mu: number, lambda: number]> = formsOf((t, mu, lambda) => {
  if (!isValid(mu, lambda)) return NaN;
  if (lambda === 0 || t === 0 || t === -Infinity) return exp(mu * t);
  const share = 2 * (mu * t) * (mu / lambda);
  if (share === -Infinity) return exp(-Math.sqrt(2 * lambda) * Math.sqrt(-t));
  return exp((2 * mu * t) / (1 + Math.sqrt(1 - share)));
});

export default mgf;
