import { expm1 } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-planck-support/valid";

/**
 * The moment-generating function of a Planck (discrete exponential) variable: (1 − e^(−λ)) / (1 −
 * e^(t − λ)), for t < λ.
 *
 * @param t - argument
 * @param lambda - rate, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.2, 0.7); // => ~1.279
 * mgf.factory(0.7)(0.2); // => ~1.279
 */
export const mgf: Forms<[t: number, lambda: number]> = formsOf((t, lambda) =>
  isValid(lambda) && t < lambda ? expm1(-lambda) / expm1(t - lambda) : NaN,
);

export default mgf;
