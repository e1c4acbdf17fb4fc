import { exprel, scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-uniform-support/valid";

/**
 * The moment-generating function of a uniform variable: (e^(tb) − e^(ta)) / (t (b − a)).
 *
 * @param t - argument
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2, 6); // => ~8.684
 * mgf.factory(2, 6)(0.5); // => ~8.684
 */
export const mgf: Forms<[t: number, a: number, b: number]> = formsOf((t, a, b) =>
  isValid(a, b) ? scaledExp(times(t > 0 ? b : a, t), exprel(-Math.abs(t) * (b - a))) : NaN,
);

export default mgf;
