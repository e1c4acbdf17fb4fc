import { type Forms, formsOf } from "@ogive/core-factory";
import { mgfOfFailures } from "@ogive/dists-negative-binomial-mgf";

/**
 * The moment-generating function of a geometric variable: p / (1 − (1 − p) eᵗ), for t < −ln(1 − p).
 *
 * @param t - argument
 * @param p - probability of success, in (0, 1]
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.1, 0.3); // => ~1.325
 * mgf.factory(0.3)(0.1); // => ~1.325
 */
export const mgf: Forms<[t: number, p: number]> = formsOf((t, p) => mgfOfFailures(t, 1, p));

export default mgf;
