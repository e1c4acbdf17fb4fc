import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-exponential-support/valid";

/**
 * The moment-generating function of an exponential variable: λ / (λ − t), for t below the rate λ.
 *
 * @param t - argument
 * @param rate - rate, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2); // => ~1.333
 * mgf.factory(2)(0.5); // => ~1.333
 */
export const mgf: Forms<[t: number, rate: number]> = formsOf((t, rate) =>
  isValid(rate) && t < rate ? rate / (rate - t) : NaN,
);

export default mgf;
