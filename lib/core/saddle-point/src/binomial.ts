// The binomial term Γ(a + b + 1) / (Γ(a + 1) Γ(b + 1)) xᵃ yᵇ, where y = 1 − x. It is a product of
// two Poisson terms over a third.
import { rare } from "@ogive/core-domain";
import { exp, log } from "@ogive/core-elementary";
import { LARGE_DEVIANCE, poissonDeviance, poissonFromDeviance, poissonPeak } from "./poisson.js";

/** a b / (a + b), in an order that neither underflows nor overflows. */
export function halfHarmonicMean(a: number, b: number): number {
  return Math.min(a, b) * (Math.max(a, b) / (a + b));
}

/** The term's greatest value, at x = a / (a + b). */
export function binomialPeak(a: number, b: number): number {
  // In this order it is exactly 1 where a or b is 0.
  return (poissonPeak(Math.max(a, b)) / poissonPeak(a + b)) * poissonPeak(Math.min(a, b));
}

/** How far the term's logarithm lies below its peak, at x = u / whole and y = v / whole. */
export function binomialDeviance(a: number, b: number, u: number, v: number, whole = 1): number {
  const excess = b * (u / whole) - a * (v / whole);
  const scale = (a + b) / whole;
  return poissonDeviance(a, u, scale, excess) + poissonDeviance(b, v, scale, -excess);
}

function byParts(a: number, b: number, x: number, y: number, factor: number): number {
  const excess = b * x - a * y;
  const ofY = poissonFromDeviance(b, (a + b) * y, poissonDeviance(b, y, a + b, -excess), factor);
  return poissonFromDeviance(a, (a + b) * x, poissonDeviance(a, x, a + b, excess), ofY);
}

/** factor · e^(−deviance), given the deviance. */
export function binomialFromDeviance(
  a: number,
  b: number,
  x: number,
  y: number,
  deviance: number,
  factor: number,
): number {
  return deviance < LARGE_DEVIANCE ? factor * exp(-deviance) : rare(byParts(a, b, x, y, factor));
}

/** factor · e^(−deviance), or its logarithm. With the peak as the factor, it is the term itself. */
export function binomialTerm(
  a: number,
  b: number,
  x: number,
  y: number,
  factor: number,
  inLogs: boolean,
): number {
  const deviance = binomialDeviance(a, b, x, y);
  return inLogs ? log(factor) - deviance : binomialFromDeviance(a, b, x, y, deviance, factor);
}
