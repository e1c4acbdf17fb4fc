import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-halfnormal-support/valid";
import { erfcx } from "@ogive/special-erfcx/formula";

/**
 * The moment-generating function of a half-normal variable: erfcx(−σt / √2).
 *
 * @param t - argument
 * @param sigma - scale, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2); // => ~2.774
 * mgf.factory(2)(0.5); // => ~2.774
 */
export const mgf: Forms<[t: number, sigma: number]> = formsOf((t, sigma) =>
  isValid(sigma) ? erfcx(-Math.SQRT1_2 * (sigma * t)) : NaN,
);

export default mgf;
