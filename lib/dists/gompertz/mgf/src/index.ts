import { exp, log, log1pexp, logRatio, scaledExp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { logIntegral } from "@ogive/core-quadrature";
import { isValid } from "@ogive/dists-gompertz-support/valid";

/** The mean of (1 + H / shape)^(t / rate) for an exponential H, as an integral over s = ln H. */
function byQuadrature(t: number, shape: number, rate: number): number {
  const [logShape, logPower] = [log(shape), logRatio(Math.abs(t), rate)];
  const gain = (u: number): number =>
    u < -40 ? exp(u + logPower) : scaledExp(logPower, log1pexp(u));
  const logIntegrand = (s: number): number =>
    s > 700 ? -Infinity : s - exp(s) + Math.sign(t) * gain(s - logShape);
  // So great a power leaves the doubles, whatever the shape.
  if (t > 0 && logPower > Math.max(logShape, 0) + 8) return Infinity;
  return exp(
    logIntegral(logIntegrand, t < 0 && logPower > 0 ? Math.min(logShape - logPower, 0) : 0, 1),
  );
}

/**
 * The moment-generating function of a Gompertz variable, by quadrature.
 *
 * @param t - argument
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns the mean of e^(tX), or NaN where a parameter is out of range
 * @example
 * mgf(0.1, 0.2, 2); // => ~1.078
 * mgf.factory(0.2, 2)(0.1); // => ~1.078
 */
export const mgf: Forms<[t: number, shape: number, rate: number]> = formsOf((t, shape, rate) => {
  if (!isValid(shape, rate) || Number.isNaN(t)) return NaN;
  return t === 0 || Math.abs(t) === Infinity ? exp(t) : byQuadrature(t, shape, rate);
});

export default mgf;
