import { logProduct, logRatio, scaledExp, TINY } from "@ogive/core-elementary";
import type { Point } from "@ogive/dists-noncentral-chisquare-pdf/mixture";
import { binomialDeviance, binomialPeak, sizeOf } from "@ogive/special-betainc/term";

/** The beta laws with second shape `b`, at x = u / (u + v). */
export function betaPoint(u: number, v: number, b: number): Point {
  const whole = u + v;
  const x = u / whole;
  return {
    x,
    y: v / whole,
    push: x > TINY ? b * x : scaledExp(logRatio(u, whole), b),
    logDensity: (a) =>
      logProduct(sizeOf(a, b), binomialPeak(a, b)) - binomialDeviance(a, b, u, v, whole),
  };
}
