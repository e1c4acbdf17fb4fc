import { exp, scaledExp } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-gumbel-support";
import { gamma } from "@ogive/special-gamma/formula";
import { gammaln } from "@ogive/special-gammaln/formula";

/**
 * The moment-generating function of a Gumbel variable: Γ(1 − βt) e^(μt), for βt < 1.
 *
 * @param t - argument
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.1, 1, 3); // => ~1.435
 * mgf.factory(1, 3)(0.1); // => ~1.435
 */
export function mgf(t: number, mu: number, beta: number): number {
  const shape = 1 - beta * t;
  if (!isValid(mu, beta) || !(shape > 0)) return NaN;
  if (shape < 170) return scaledExp(mu * t, gamma(shape));
  const logGamma = gammaln(shape);
  return logGamma === Infinity ? Infinity : exp(mu * t + logGamma);
}
mgf.factory = factoryOf(mgf);

export default mgf;
