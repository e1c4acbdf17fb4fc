import { rare } from "@ogive/core-domain";
import { LN_SQRT_2PI, log, sinpi } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import { stirlingError } from "@ogive/core-stirling";
import { NEAR_ROOTS_P, NEAR_ROOTS_Q } from "./coefficients.js";

function byStirling(x: number): number {
  return (x - 0.5) * (log(x) - 1) + (LN_SQRT_2PI - 0.5 + stirlingError(x));
}

/** ln Γ(1 + x) for 0 ≤ x ≤ 2, with its roots as factors. */
export function gammaln1pNear(x: number): number {
  return x * (x - 1) * rational(x, NEAR_ROOTS_P, NEAR_ROOTS_Q) + 0;
}

/** ln Γ(1 + x) for x ≥ 0, which keeps its digits near the roots at 0 and 1. */
export function gammaln1p(x: number): number {
  return x <= 2 ? gammaln1pNear(x) : byStirling(1 + x);
}

/** Euler's reflection formula. */
function reflected(x: number): number {
  return x > -Infinity ? log(Math.PI) - log(Math.abs(sinpi(x))) - gammaln1p(-x) : -x;
}

export function gammaln(x: number): number {
  if (!(x >= 0)) return rare(reflected(x));
  if (x > 3) return byStirling(x);
  return gammaln1pNear(x < 1 ? x : x - 1) - (x < 1 ? log(x) : 0);
}
