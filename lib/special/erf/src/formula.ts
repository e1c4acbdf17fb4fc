import { polynomial } from "@ogive/core-polynomial";
import { erfc } from "@ogive/special-erfc/formula";
import { ERF } from "./coefficients.js";

/** erf for |x| < ¾. */
export function erfNear(x: number): number {
  return x + x * polynomial(x * x, ERF);
}

export function erf(x: number): number {
  return Math.abs(x) < 0.75 ? erfNear(x) : Math.sign(x) * (1 - erfc(Math.abs(x)));
}
