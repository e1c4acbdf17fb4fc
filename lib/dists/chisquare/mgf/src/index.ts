import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-chisquare-support/valid";
import { mgf as gammaMgf } from "@ogive/dists-gamma-mgf";

/**
 * The moment-generating function of a chi-square variable: (1 − 2t)^(−k/2), for t < ½.
 *
 * @param t - argument
 * @param k - degrees of freedom, at least 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.2, 5); // => ~3.586
 * mgf.factory(5)(0.2); // => ~3.586
 */
export const mgf: Forms<[t: number, k: number]> = formsOf((t, k) =>
  isValid(k) ? gammaMgf(t, k / 2, 0.5) : NaN,
);

export default mgf;
