import { logProduct, logRatio, scaledExp, TINY } from "@ogive/core-elementary";
import { binomialDeviance, binomialPeak, sizeOf } from "@ogive/core-saddle-point/binomial";
import type { Point } from "./density.js";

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
