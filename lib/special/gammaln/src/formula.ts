import { LN_SQRT_2PI, log, sinpi } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import { NEAR_ROOTS_P, NEAR_ROOTS_Q, STIRLING_P, STIRLING_Q } from "./coefficients.js";

/** ln Γ(x) less Stirling's formula (x − ½) ln x − x + ln √(2π), for x ≥ 1. */
export function stirlingError(x: number): number {
  const inverse = 1 / x;
  return inverse * rational(inverse * inverse, STIRLING_P, STIRLING_Q);
}

/** ln Γ(1 + x) for x ≥ 0, which keeps its digits near the roots at 0 and 1. */
export function gammaln1p(x: number): number {
  if (x <= 2) return x * (x - 1) * rational(x, NEAR_ROOTS_P, NEAR_ROOTS_Q) + 0;
  return gammaln(1 + x);
}

export function gammaln(x: number): number {
  if (x > 3)
    return x === Infinity ? x : (x - 0.5) * (log(x) - 1) + (LN_SQRT_2PI - 0.5 + stirlingError(x));
  if (x >= 1) return gammaln1p(x - 1);
  if (x >= 0) return gammaln1p(x) - log(x);
  if (!(x > -Infinity)) return -x;
  // Euler's reflection formula.
  return log(Math.PI) - log(Math.abs(sinpi(x))) - gammaln1p(-x);
}
