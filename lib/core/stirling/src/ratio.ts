import { log1p, log1pmx, logRatio } from "@ogive/core-elementary";
import { rational, rationalSlope } from "@ogive/core-polynomial";
import { STIRLING_P, STIRLING_Q } from "./coefficients.js";

/** stirlingError(b + a) − stirlingError(b), by divided differences of the rational function. */
function stirlingChange(b: number, a: number): number {
  const u = 1 / b;
  const v = 1 / (b + a);
  const slope = rationalSlope(u * u, v * v, STIRLING_P, STIRLING_Q);
  return -a * v * u * (rational(v * v, STIRLING_P, STIRLING_Q) + u * (u + v) * slope);
}

/** ln(Γ(b + a) / (Γ(b) (b + a)ᵃ)), with an error that shrinks in step with `a`. */
export function logGammaRatio(b: number, a: number): number {
  // Stirling's formula holds from 1 up. The recurrence takes a smaller b there.
  const raised = b < 1 ? b + 1 : b;
  const ratio = a / raised;
  const fromOne = raised * log1pmx(ratio) - 0.5 * log1p(ratio) + stirlingChange(raised, a);
  if (!(b < 1)) return fromOne;
  return fromOne + a * logRatio(a + b + 1, a + b) - (a < b ? log1p(a / b) : logRatio(a + b, b));
}
