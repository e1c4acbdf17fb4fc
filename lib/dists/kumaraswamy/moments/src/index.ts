import { EULER, exp, log, log1p, logProduct } from "@ogive/core-elementary";
import { type Moments, momentsOf, type Shape, shapeOfPower } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-kumaraswamy-quantile";
import { logPowerAt } from "@ogive/dists-kumaraswamy-quantile/power";
import { support } from "@ogive/dists-kumaraswamy-support";
import { betaln } from "@ogive/special-betaln/formula";
import { digamma } from "@ogive/special-digamma/formula";
import { gammaln1p } from "@ogive/special-gammaln/formula";
import { logGammaRatio } from "@ogive/special-gammaln/ratio";

const RARE = 1e-20;

/** Xᵃ is a beta(1, b) variable. */
function shapeOf(a: number, b: number): Shape {
  if (b < RARE) {
    // Nearly all the mass is at 1, and every central moment is proportional to b.
    const { stdev, skewness, kurtosis } = shapeOf(a, RARE);
    const root = Math.sqrt(b / RARE);
    return {
      mean: 1,
      stdev: stdev * root,
      skewness: skewness / root,
      kurtosis: kurtosis / root ** 2,
    };
  }
  // ln(b B(1 + t, b)), in a form that shrinks with t.
  const logMoment = (t: number): number =>
    t > 1 ? betaln(1 + t, b) + log(b) : gammaln1p(t) - logGammaRatio(1 + b, t) - t * log(1 + b + t);
  return shapeOfPower(1 / a, logMoment, (p, upper) => logPowerAt(p, upper, b));
}

/** ψ(1 + b) + γ, by its series where that cancels. */
function harmonic(b: number): number {
  return b < 1e-4
    ? b * (Math.PI ** 2 / 6 - b * (1.2020569031595942 - (b * Math.PI ** 4) / 90))
    : digamma(1 + b) + EULER;
}

function modeOf(a: number, b: number): number {
  if (a > 1 && b > 1) return exp(-log1p((a / (a - 1)) * (b - 1)) / a);
  if ((a < 1 && b < 1) || a === b) return NaN;
  return a < b ? 0 : 1;
}

/**
 * The moments, median, mode and entropy of a Kumaraswamy variable.
 *
 * The mode is NaN where the density is flat, or rises to both ends.
 *
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 3).mean; // => ~0.4571
 * variance(2, 3); // => ~0.04102
 */
export const moments: Moments<[a: number, b: number]> = momentsOf(support, {
  mean: (a, b) => shapeOf(a, b).mean,
  stdev: (a, b) => shapeOf(a, b).stdev,
  skewness: (a, b) => shapeOf(a, b).skewness,
  kurtosis: (a, b) => shapeOf(a, b).kurtosis,
  median: (a, b) => quantile(0.5, a, b),
  mode: modeOf,
  entropy: (a, b) => 1 - 1 / b + (1 - 1 / a) * harmonic(b) - logProduct(a, b),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
