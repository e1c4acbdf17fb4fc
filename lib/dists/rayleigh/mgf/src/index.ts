import { times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-rayleigh-support/valid";
import { erfcx, erfcxDescent } from "@ogive/special-erfcx/formula";

/**
 * The moment-generating function of a Rayleigh variable: 1 + √π y erfcx(−y), where y = σt / √2.
 *
 * @param t - argument
 * @param sigma - scale, at least 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2); // => ~4.477
 * mgf.factory(2)(0.5); // => ~4.477
 */
export const mgf: Forms<[t: number, sigma: number]> = formsOf((t, sigma) => {
  if (!isValid(sigma)) return NaN;
  const y = Math.SQRT1_2 * times(sigma, t);
  // Below 0 the two terms cancel, and their sum is a multiple of erfcx's slope.
  return y < 0
    ? (Math.sqrt(Math.PI) / 2) * erfcxDescent(-y, -y)
    : 1 + Math.sqrt(Math.PI) * y * erfcx(-y);
});

export default mgf;
