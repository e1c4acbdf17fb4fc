import { exp, times } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-poisson-support";

/**
 * The moment-generating function of a Poisson variable: e^(λ (eᵗ − 1)).
 *
 * @param t - argument
 * @param lambda - mean, at least 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 4.2); // => ~15.25
 * mgf.factory(4.2)(0.5); // => ~15.25
 */
export function mgf(t: number, lambda: number): number {
  return isValid(lambda) ? exp(times(lambda, Math.expm1(t))) : NaN;
}
mgf.factory = factoryOf(mgf);

export default mgf;
