import { exp, logMixture, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-binomial-support/valid";

/**
 * The moment-generating function of a binomial variable: (1 − p + p eᵗ)ⁿ.
 *
 * @param t - argument
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 20, 0.2); // => ~11.47
 * mgf.factory(20, 0.2)(0.5); // => ~11.47
 */
export const mgf: Forms<[t: number, n: number, p: number]> = formsOf((t, n, p) =>
  isValid(n, p) ? exp(times(n, logMixture(p, 1 - p, t))) : NaN,
);

export default mgf;
