import { polynomial } from "@ogive/core-polynomial";
import { erfc } from "@ogive/special-erfc/formula";
import { ERF } from "./coefficients.js";

export function erf(x: number): number {
  if (Math.abs(x) < 0.75) return x + x * polynomial(x * x, ERF);
  return Math.sign(x) * (1 - erfc(Math.abs(x)));
}
