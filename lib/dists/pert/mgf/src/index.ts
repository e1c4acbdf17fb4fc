import { scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { mgf as betaMgf } from "@ogive/dists-beta-mgf";
import { powerAt } from "@ogive/dists-pert-support/shapes";
import { isValid } from "@ogive/dists-pert-support/valid";

/**
 * The moment-generating function of a PERT variable: e^(ta) times a beta variable's at t (b − a).
 *
 * @param t - argument
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns the mean of e^(tX), or NaN where a parameter is out of range
 * @example
 * mgf(0.1, 0, 10, 3); // => ~1.468
 * mgf.factory(0, 10, 3)(0.1); // => ~1.468
 */
export const mgf: Forms<[t: number, a: number, b: number, mode: number]> = formsOf(
  (t, a, b, mode) => {
    if (!isValid(a, b, mode)) return NaN;
    // From the end that t favours, the beta variable's part cannot overflow.
    const [near, far] = t > 0 ? [b, a] : [a, b];
    const share = betaMgf(
      -Math.abs(t) * (b - a),
      1 + powerAt(near, a, b, mode),
      1 + powerAt(far, a, b, mode),
    );
    return near === 0 ? share : scaledExp(t * near, share);
  },
);

export default mgf;
