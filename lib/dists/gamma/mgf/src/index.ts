import { exp, log1p, logRatio, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-gamma-support/valid";

/**
 * The moment-generating function of a gamma variable: (1 − t / rate)^(−shape), for t below the
 * rate.
 *
 * @param t - argument
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 3, 1.5); // => ~3.375
 * mgf.factory(3, 1.5)(0.5); // => ~3.375
 */
export const mgf: Forms<[t: number, shape: number, rate: number]> = formsOf((t, shape, rate) => {
  if (!isValid(shape, rate) || !(t < rate)) return NaN;
  return exp(-times(shape, t > -rate ? log1p(-t / rate) : logRatio(rate - t, rate)));
});

export default mgf;
