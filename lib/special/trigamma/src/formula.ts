import { rare } from "@ogive/core-domain";
import { sinpi } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import { ASYMPTOTIC_P, ASYMPTOTIC_Q } from "./coefficients.js";

export function trigamma(x: number): number {
  // The reflection formula, then the recurrence up to where the fit holds.
  if (x < 0) return rare((Math.PI / sinpi(x)) ** 2 - trigamma(1 - x));
  let shifted = x;
  let passed = 0;
  for (; shifted < 3; shifted++) passed += 1 / (shifted * shifted);
  const inverse = 1 / shifted;
  const square = inverse * inverse;
  const rest = inverse + square * (0.5 + inverse * rational(square, ASYMPTOTIC_P, ASYMPTOTIC_Q));
  return passed + rest;
}
