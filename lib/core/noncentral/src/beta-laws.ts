import { logProduct, logRatio, scaledExp, TINY } from "@ogive/core-elementary";
import {
  binomialDeviance,
  binomialPeak,
  halfHarmonicMean,
} from "@ogive/core-saddle-point/binomial";
import type { CentralLaws } from "./terms.js";

/** The beta laws with second shape `b`, at x = u / (u + v). */
export function betaLawsAt(u: number, v: number, b: number): CentralLaws {
  const whole = u + v;
  const x = u / whole;
  return {
    x,
    y: v / whole,
    bx: x > TINY ? b * x : scaledExp(logRatio(u, whole), b),
    logDensity: (a) =>
      logProduct(halfHarmonicMean(a, b), binomialPeak(a, b)) - binomialDeviance(a, b, u, v, whole),
  };
}
