import { exp, log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { logIntegral } from "@ogive/core-quadrature";
import { isValid } from "@ogive/dists-weibull-support/valid";

/**
 * The moment-generating function of a Weibull variable, by quadrature. For t above 0 it diverges if
 * k < 1, or if k = 1 and t · scale ≥ 1.
 *
 * @param t - argument
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2, 3); // => ~4.992
 * mgf.factory(2, 3)(0.5); // => ~4.992
 */
export const mgf: Forms<[t: number, k: number, scale: number]> = formsOf((t, k, scale) => {
  const u = t * scale;
  if (!isValid(k, scale) || Number.isNaN(t) || (t > 0 && (k < 1 || (k === 1 && u >= 1))))
    return NaN;
  if (u === 0 || Math.abs(u) === Infinity) return exp(u);
  if (k === 1) return 1 / (1 - u);
  // Over s, the logarithm of the cumulative hazard.
  const logIntegrand = (s: number): number => (s > 700 ? -Infinity : s - exp(s) + u * exp(s / k));
  return exp(
    logIntegral(logIntegrand, u < -1 ? Math.max(-k * log(-u), -1e300) : 0, Math.min(k, 1)),
  );
});

export default mgf;
