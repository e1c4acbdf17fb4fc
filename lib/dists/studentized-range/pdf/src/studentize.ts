import { halve } from "@ogive/core-domain";
import { exp, expm1, log, log1pmx, logRatio, scaledExp } from "@ogive/core-elementary";
import { logIntegral } from "@ogive/core-quadrature";
import { poissonPeak } from "@ogive/core-saddle-point/poisson";

/** A smaller range is too near underflow to integrate over, and each function is a power of it. */
const LEAST = 1e-280;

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
  if (x > 0 && x < LEAST) {
    const power = (f(LEAST) - f(LEAST * exp(-40))) / 40;
    return logStudentized(f, LEAST, v, limit) + power * logRatio(x, LEAST);
  }
  const a = halve(v);
  // Over s = ln S, whose density peaks at 0.
  const logIntegrand = (s: number): number => {
    const logKernel = Math.abs(s) < 0.25 ? a * log1pmx(expm1(2 * s)) : a * (2 * s - expm1(2 * s));
    return logKernel === -Infinity ? logKernel : logKernel + f(scaledExp(s, x));
  };
  const near = Math.min(logRatio(limit + Math.sqrt(2 * v), x), 0);
  return log(2 * a * poissonPeak(a)) + logIntegral(logIntegrand, near, 1 / Math.sqrt(2 * v + 2));
}
