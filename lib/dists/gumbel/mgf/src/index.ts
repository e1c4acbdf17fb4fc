import { rare } from "@ogive/core-domain";
import { exp, scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-gumbel-support/valid";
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
export const mgf: Forms<[t: number, mu: number, beta: number]> = formsOf((t, mu, beta) => {
  const shape = 1 - beta * t;
  if (!isValid(mu, beta) || !(shape > 0)) return NaN;
  if (shape < 170) return scaledExp(mu * t, gamma(shape));
  return rare(gammaln(shape) === Infinity ? Infinity : exp(mu * t + gammaln(shape)));
});

export default mgf;
