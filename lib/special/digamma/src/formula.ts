import { log } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import {
  ASYMPTOTIC_P,
  ASYMPTOTIC_Q,
  NEAR_ROOT_P,
  NEAR_ROOT_Q,
  ROOT_HIGH,
  ROOT_LOW,
} from "./coefficients.js";

/** ψ(1 + t) for 0 ≤ t ≤ 2, with its root as a factor. */
function nearRoot(t: number): number {
  return (t - ROOT_HIGH - ROOT_LOW) * rational(t, NEAR_ROOT_P, NEAR_ROOT_Q);
}

/** ln x − ψ(x) for x > 0, which keeps its digits as it nears 1 / (2x). */
export function digammaGap(x: number): number {
  if (x <= 3) return log(x) - digamma(x);
  const square = 1 / (x * x);
  return 0.5 / x + square * rational(square, ASYMPTOTIC_P, ASYMPTOTIC_Q);
}

export function digamma(x: number): number {
  if (x > 3) return log(x) - digammaGap(x);
  if (x >= 0) return x < 1 ? nearRoot(x) - 1 / x : nearRoot(x - 1);
  const fraction = x - Math.round(x);
  if (!fraction) return NaN;
  // The reflection formula.
  return digamma(1 - x) - Math.PI / Math.tan(Math.PI * fraction);
}
