import { rare } from "@ogive/core-domain";
import { scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { stretchOf } from "@ogive/dists-skew-normal-support/slant";
import { isValid } from "@ogive/dists-skew-normal-support/valid";
import { normcdf, scaledTail } from "@ogive/special-normcdf/formula";

/**
 * The moment-generating function of a skew-normal variable: 2 e^(ξt + ω²t²/2) Φ(δωt), where δ = α /
 * √(1 + α²).
 *
 * @param t - argument
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns the mean of e^(tX), or NaN where a parameter is out of range
 * @example
 * mgf(0.1, 1, 2, 3); // => ~1.297
 * mgf.factory(1, 2, 3)(0.1); // => ~1.297
 */
export const mgf: Forms<[t: number, xi: number, omega: number, alpha: number]> = formsOf(
  (t, xi, omega, alpha) => {
    if (!isValid(xi, omega, alpha)) return NaN;
    if (Math.abs(t) === Infinity) return rare(Infinity);
    const stretch = stretchOf(alpha);
    const w = times(alpha / stretch, omega * t);
    // Against the slant, Φ's own exponent cancels most of the other.
    const width = w < 0 ? omega / stretch : omega;
    const factor = w < 0 ? scaledTail(-w) : normcdf(w);
    return scaledExp(t * (xi + 0.5 * (width * t) * width), 2 * factor);
  },
);

export default mgf;
