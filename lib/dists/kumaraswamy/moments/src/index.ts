import { EULER, exp, log1pexp, logProduct } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-kumaraswamy-quantile";
import { support } from "@ogive/dists-kumaraswamy-support";
import { digamma } from "@ogive/special-digamma/formula";
import { kumaraswamyMoments } from "./four-moments.js";

/** ψ(1 + b) + γ, by its series where that cancels. */
function harmonic(b: number): number {
  return b < 1e-4
    ? b * (Math.PI ** 2 / 6 - b * (1.2020569031595942 - (b * Math.PI ** 4) / 90))
    : digamma(1 + b) + EULER;
}

function modeOf(a: number, b: number): number {
  if (a > 1 && b > 1) return exp(-log1pexp(logProduct(a / (a - 1), b - 1)) / a);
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
export const moments: Moments<[a: number, b: number]> = familyMoments(support, {
  mean: (a, b) => kumaraswamyMoments(a, b).mean,
  stdev: (a, b) => kumaraswamyMoments(a, b).stdev,
  skewness: (a, b) => kumaraswamyMoments(a, b).skewness,
  kurtosis: (a, b) => kumaraswamyMoments(a, b).kurtosis,
  median: (a, b) => quantile(0.5, a, b),
  mode: modeOf,
  entropy: (a, b) => (b - 1) / b + harmonic(b) - harmonic(b) / a - logProduct(a, b),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
