import { halve } from "@ogive/core-domain";
import { expm1, log, log1pmx, logRatio, scaledExp } from "@ogive/core-elementary";
import { logIntegral } from "@ogive/core-quadrature";
import { peak } from "@ogive/special-gammainc/term";

/**
 * ln E[e^f(x S)], where v S² is a chi-square variable with v degrees of freedom.
 *
 * @param f - the logarithm of a function of the range
 * @param limit - the range at which to start looking for the peak, if x is beyond it
 */
export function logStudentized(
  f: (w: number) => number,
  x: number,
  v: number,
  limit: number,
): number {
  if (v > 1e25) return f(x);
  const a = halve(v);
  // Over s = ln S, whose density peaks at 0.
  const logIntegrand = (s: number): number => {
    const fall = Math.abs(s) < 0.25 ? a * log1pmx(expm1(2 * s)) : a * (2 * s - expm1(2 * s));
    return fall === -Infinity ? fall : fall + f(scaledExp(s, x));
  };
  const near = Math.min(logRatio(limit + Math.sqrt(2 * v), x), 0);
  return log(2 * a * peak(a)) + logIntegral(logIntegrand, near, 1 / Math.sqrt(2 * v + 2));
}
