import { clamp } from "@ogive/core-domain";
import { exp, isModerate, log, logProduct, scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { logIntegral } from "@ogive/core-quadrature";
import { isValid } from "@ogive/dists-weibull-support/valid";

/** With a smaller shape, the variable is 0 or infinite with the same chances, to the last digit. */
const LEAST_SHAPE = 1e-25;

/** An integral over s, the logarithm of the cumulative hazard. */
function byQuadrature(t: number, k: number, scale: number): number {
  const size = Math.abs(t) * scale;
  const logSize = logProduct(Math.abs(t), scale);
  const gain = (s: number): number =>
    isModerate(size) ? scaledExp(s / k, size) : exp(s / k + logSize);
  const logIntegrand = (s: number): number =>
    s > 700 ? -Infinity : s - exp(s) + Math.sign(t) * gain(s);
  const near = t < 0 ? clamp(k * (log(k) - logSize), -1e300, 0) : 0;
  return exp(logIntegral(logIntegrand, near, Math.min(k, 1)));
}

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
  if (t === 0 || Math.abs(t) === Infinity) return exp(t);
  return k === 1 ? 1 / (1 - u) : byQuadrature(t, Math.max(k, LEAST_SHAPE), scale);
});

export default mgf;
