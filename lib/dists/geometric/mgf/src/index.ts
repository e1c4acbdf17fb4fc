import { factoryOf } from "@ogive/core-factory";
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
export function mgf(t: number, p: number): number {
  return mgfOfFailures(t, 1, p);
}
mgf.factory = factoryOf(mgf);

export default mgf;
