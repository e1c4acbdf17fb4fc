import { exp, expm1, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-poisson-support/valid";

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
export const mgf: Forms<[t: number, lambda: number]> = formsOf((t, lambda) =>
  isValid(lambda) ? exp(times(lambda, expm1(t))) : NaN,
);

export default mgf;
