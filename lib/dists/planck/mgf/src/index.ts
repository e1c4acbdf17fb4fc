import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-planck-support";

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
export function mgf(t: number, lambda: number): number {
  return isValid(lambda) && t < lambda ? Math.expm1(-lambda) / Math.expm1(t - lambda) : NaN;
}
mgf.factory = factoryOf(mgf);

export default mgf;
