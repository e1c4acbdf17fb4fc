import { rare } from "@ogive/core-domain";
import { isModerate, log, log1p, logProduct, TINY } from "@ogive/core-elementary";
import { PRECISION } from "@ogive/core-incomplete-gamma/convergence";
import { isCentral, uniformFactor, uniformSeries } from "@ogive/core-incomplete-gamma/uniform";
import {
  binomialDeviance,
  binomialFromDeviance,
  binomialPeak,
  halfHarmonicMean,
} from "@ogive/core-saddle-point/binomial";
import { logGammaRatio } from "@ogive/core-stirling";
import { complement, fromLog, step, type Tail } from "@ogive/core-tails";
import { gammaln1p } from "@ogive/special-gammaln/formula";
import { lowerFraction } from "./fraction.js";

/** As x nears 0, ln I(x; a, b) nears a ln((a + b) x) plus this. */
export function logLeading(a: number, b: number): number {
  return logGammaRatio(b, a) - gammaln1p(a);
}

function isNearZero(a: number, b: number, x: number): boolean {
  return (a < 1 ? x <= 0.5 : x < TINY) && b * x < 2;
}

/**
 * ln I(x; a, b) at x = part / whole, by its power series (DLMF 8.17.7). Every part shrinks with
 * `a`, so the upper tail keeps its digits too.
 */
function logLowerNearZero(
  a: number,
  b: number,
  leading: number,
  part: number,
  whole: number,
): number {
  const x = part / whole;
  let sum = 0;
  for (let n = 1, term = (1 - b) * x; Math.abs(term) > PRECISION; term *= (++n - b) * (x / n)) {
    sum += term / (a + n);
  }
  const logX = isModerate(x) ? logProduct(a + b, x) : rare(logProduct(a + b, part) - log(whole));
  return Math.min(a * logX + leading + log1p(a * sum), 0);
}

/** The tails of a beta variable at x = u / (u + v). Neither x nor 1 − x need fit in a double. */
export type BetaTails = (u: number, v: number, tail: Tail) => number;

/** The regularized incomplete beta function, for shapes above 0 with a finite sum. */
export function betaTails(a: number, b: number, height = binomialPeak(a, b)): BetaTails {
  const p = a / (a + b);
  const q = b / (a + b);
  const size = halfHarmonicMean(a, b);
  const weight = size * height;
  let series: number[] | undefined;
  let leadingBelow: number | undefined;
  let leadingAbove: number | undefined;
  return (u, v, tail) => {
    const whole = u + v;
    if (!(u > 0 && v > 0 && whole < Infinity)) return step(u - v, 0, tail);
    const x = u / whole;
    const y = v / whole;
    const isLow = isNearZero(a, b, x);
    const isNearEnd = isLow || isNearZero(b, a, y);
    // The upper tail is the lower tail of 1 − X, whose shapes are swapped.
    const upper = isNearEnd ? !isLow : b * x - a * y > (size >= 100 ? 0 : y - x);
    const near = upper ? b : a;
    const far = upper ? a : b;
    if (isNearEnd) {
      const leading = upper
        ? (leadingAbove ??= logLeading(b, a))
        : (leadingBelow ??= logLeading(a, b));
      return fromLog(logLowerNearZero(near, far, leading, upper ? v : u, whole), upper, tail);
    }
    const deviance = binomialDeviance(a, b, x, y);
    const ratio = isCentral(size, deviance)
      ? uniformFactor((series ??= uniformSeries(size, p, q)), size, height, deviance, upper) /
        weight
      : lowerFraction(near, far, upper ? y : x, upper ? x : y) / near;
    if (upper === tail.upper && tail.log) return logProduct(weight, ratio) - deviance;
    const small = binomialFromDeviance(a, b, x, y, deviance, weight * ratio);
    return upper === tail.upper ? small : complement(small, tail);
  };
}
