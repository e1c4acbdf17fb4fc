import { rare } from "@ogive/core-domain";
import { exp, log, log1p, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-noncentral-chisquare-support/valid";

/**
 * The moment-generating function of a noncentral chi-square variable: e^(λt / (1 − 2t)) (1 −
 * 2t)^(−k/2), for t < ½.
 *
 * @param t - argument
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.1, 4, 3); // => ~2.273
 * mgf.factory(4, 3)(0.1); // => ~2.273
 */
export const mgf: Forms<[t: number, k: number, lambda: number]> = formsOf((t, k, lambda) => {
  if (!isValid(k, lambda) || !(t < 0.5)) return NaN;
  const odds = t === -Infinity ? rare(-1) : t / (0.5 - t);
  const logBase = t > -1e300 ? log1p(-2 * t) : rare(Math.LN2 + log(-t));
  return exp((lambda / 2) * odds - times(k / 2, logBase));
});

export default mgf;
