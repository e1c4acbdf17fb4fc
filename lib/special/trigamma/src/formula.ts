import { sinpi } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import { ASYMPTOTIC_P, ASYMPTOTIC_Q } from "./coefficients.js";

export function trigamma(x: number): number {
  // The reflection formula, then the recurrence up to where the fit holds.
  if (x < 0) return (Math.PI / sinpi(x)) ** 2 - trigamma(1 - x);
  if (x < 3) return 1 / (x * x) + trigamma(x + 1);
  const inverse = 1 / x;
  const square = inverse * inverse;
  return inverse + square * (0.5 + inverse * rational(square, ASYMPTOTIC_P, ASYMPTOTIC_Q));
}
