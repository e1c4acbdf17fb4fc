import { rational } from "@ogive/core-polynomial";
import { STIRLING_P, STIRLING_Q } from "./coefficients.js";

/** ln Γ(x) less Stirling's formula (x − ½) ln x − x + ln √(2π), for x ≥ 1. */
export function stirlingError(x: number): number {
  const inverse = 1 / x;
  return inverse * rational(inverse * inverse, STIRLING_P, STIRLING_Q);
}
