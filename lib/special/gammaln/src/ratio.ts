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
  if (b < 1) {
    const shift = a < b ? log1p(a / b) : logRatio(a + b, b);
    return logGammaRatio(b + 1, a) + a * logRatio(a + b + 1, a + b) - shift;
  }
  return b * log1pmx(a / b) - 0.5 * log1p(a / b) + stirlingChange(b, a);
}
