// The density is its peak times (1 + x² / v)^(−(v + 1) / 2).
import { rare } from "@ogive/core-domain";
import { log1p, logRatio } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import { HEIGHT_P, HEIGHT_Q } from "./coefficients.js";

/** The density at 0, for v = 2 · shape. */
export function studentPeak(shape: number): number {
  const inverse = 1 / (shape + 1);
  return Math.sqrt(shape * inverse) * rational(inverse, HEIGHT_P, HEIGHT_Q);
}

/** power · ½ ln(1 + x² / v): the deviance for a power of v + 1, and its like in the tails for v. */
export function studentDeviance(x: number, v: number, power: number): number {
  if (v === Infinity) return rare(0.5 * x * x);
  const odds = x * (x / v);
  const logBase = odds < Infinity ? log1p(odds) : rare(2 * logRatio(Math.abs(x), Math.sqrt(v)));
  return power * (0.5 * logBase);
}
