import { rare } from "@ogive/core-domain";
import { log1p, logProduct, TINY } from "@ogive/core-elementary";
import {
  poissonDeviance,
  poissonFromDeviance,
  poissonPeak,
} from "@ogive/core-saddle-point/poisson";
import { complement, fromLog, step, type Tail } from "@ogive/core-tails";
import { gammaln1p, gammaln1pNear } from "@ogive/special-gammaln/formula";
import { MAX_TERMS, PRECISION } from "./convergence.js";
import { isCentral, uniformFactor, uniformSeries } from "./uniform.js";

/** ln P(a, x) for small x. Every part shrinks with `a`, so the upper tail keeps its digits too. */
function logLowerNearZero(a: number, x: number, logX: number): number {
  let sum = 0;
  for (let n = 1, term = -x; Math.abs(term) > PRECISION; term *= -x / ++n) sum += term / (a + n);
  return Math.min(a * logX - gammaln1pNear(a) + log1p(a * sum), 0);
}

/** P(a, x) over the Poisson term (DLMF 8.7.1), two terms to a test. */
export function lowerSeries(a: number, x: number): number {
  let sum = 1;
  let n = 1;
  for (let term = 1; n < MAX_TERMS && term > PRECISION * sum; n += 2) {
    const odd = term * (x / (a + n));
    term = odd * (x / (a + n + 1));
    sum += odd + term;
  }
  return n < MAX_TERMS ? sum : NaN;
}

/**
 * Q(a, x) over a times the Poisson term, by Legendre's continued fraction, two terms to a test. It
 * is scaled by its first denominator, which keeps Wallis's recurrence in range with no division.
 */
function upperFraction(a: number, x: number): number {
  const scale = 1 / (x - a + 1);
  let denominator = 1;
  let lastDenominator = 1;
  let numerator = 1;
  let lastNumerator = 0;
  let n = 1;
  for (
    let change = 1;
    n < MAX_TERMS && Math.abs(change) > PRECISION * denominator * lastNumerator;
    n += 2
  ) {
    const rise = n * scale;
    const nextRise = rise + scale;
    const odd = (a - n) * scale * rise;
    const even = (a - n - 1) * scale * nextRise;
    lastDenominator = (1 + 2 * rise) * denominator + odd * lastDenominator;
    lastNumerator = (1 + 2 * rise) * numerator + odd * lastNumerator;
    denominator = (1 + 2 * nextRise) * lastDenominator + even * denominator;
    numerator = (1 + 2 * nextRise) * lastNumerator + even * numerator;
    change *= odd * even;
  }
  return n < MAX_TERMS ? scale * (numerator / denominator) : NaN;
}

/** The tails of a gamma variable at u · v. The product may underflow: its logarithm is kept. */
export type GammaTails = (u: number, v: number, tail: Tail) => number;

/** The regularized incomplete gamma function, for a finite shape above 0. */
export function gammaTails(a: number, height = poissonPeak(a)): GammaTails {
  let series: number[] | undefined;
  return (u, v, tail) => {
    const x = u * v;
    if (!(u > 0 && x < Infinity)) return step(x, Infinity, tail);
    if (a < 1 && x < 2) return fromLog(logLowerNearZero(a, x, logProduct(u, v)), false, tail);
    if (x < TINY) return rare(fromLog(a * logProduct(u, v) - gammaln1p(a), false, tail));
    const upper = x > a + 1 || (a >= 100 && x > a);
    const deviance = poissonDeviance(a, x);
    // The tail is weight · ratio · e^(−deviance). For a tiny shape, the first product underflows.
    const weight = upper ? a * height : height;
    const ratio = isCentral(a, deviance)
      ? rare(
          uniformFactor((series ??= uniformSeries(a, 0, 1)), a, height, deviance, upper) / weight,
        )
      : upper
        ? upperFraction(a, x)
        : lowerSeries(a, x);
    if (upper === tail.upper && tail.log) return logProduct(weight, ratio) - deviance;
    const small = poissonFromDeviance(a, x, deviance, weight * ratio);
    return upper === tail.upper ? small : complement(small, tail);
  };
}
