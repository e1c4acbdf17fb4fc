import { exp, scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-bernoulli-support/valid";

/**
 * The moment-generating function of a Bernoulli variable: 1 − p + p eᵗ.
 *
 * @param t - argument
 * @param p - probability of a 1, in [0, 1]
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 0.3); // => ~1.195
 * mgf.factory(0.3)(0.5); // => ~1.195
 */
export const mgf: Forms<[t: number, p: number]> = formsOf((t, p) =>
  isValid(p) ? (p === 0 ? exp(times(0, t)) : 1 - p + scaledExp(t, p)) : NaN,
);

export default mgf;
