import { exp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-degenerate-support/valid";

/**
 * The moment-generating function of a degenerate variable: e^(μt).
 *
 * @param t - argument
 * @param mu - the one value
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 3); // => ~4.482
 * mgf.factory(3)(0.5); // => ~4.482
 */
export const mgf: Forms<[t: number, mu: number]> = formsOf((t, mu) =>
  isValid(mu) ? exp(times(mu, t)) : NaN,
);

export default mgf;
