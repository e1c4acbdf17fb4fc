import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-erlang-support/valid";
import { mgf as gammaMgf } from "@ogive/dists-gamma-mgf";

/**
 * The moment-generating function of an Erlang variable: (1 − t / rate)⁻ᵏ, for t below the rate.
 *
 * @param t - argument
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 3, 1.5); // => ~3.375
 * mgf.factory(3, 1.5)(0.5); // => ~3.375
 */
export const mgf: Forms<[t: number, k: number, rate: number]> = formsOf((t, k, rate) =>
  isValid(k, rate) ? gammaMgf(t, k, rate) : NaN,
);

export default mgf;
