import { polynomial } from "@ogive/core-polynomial";
import { fromSmall, type Tail } from "@ogive/core-tails";
import { erfc } from "@ogive/special-erfc/formula";
import { erfcxRight } from "@ogive/special-erfcx/formula";
import { ERF } from "./coefficients.js";

/** erf for |x| < ¾. */
export function erfNear(x: number): number {
  return x + x * polynomial(x * x, ERF);
}

export function erf(x: number): number {
  return Math.abs(x) < 0.75 ? erfNear(x) : Math.sign(x) * (1 - erfc(Math.abs(x)));
}

/** The tails of the law on x ≥ 0 whose cdf is erf. */
export function erfTail(x: number, tail: Tail): number {
  if (x < 0.5) return fromSmall(0, erfNear(x), false, tail);
  return fromSmall(-x * x, erfcxRight(x), true, tail);
}
