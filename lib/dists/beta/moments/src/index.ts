import { betaEntropy } from "@ogive/core-gamma-moments/beta-entropy";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-beta-quantile";
import { support } from "@ogive/dists-beta-support";

// Roots and ratios are taken before products, so that no part overflows or underflows.

function stdevOf(a: number, b: number): number {
  const root = Math.sqrt(a + b);
  return ((Math.sqrt(a) / root) * (Math.sqrt(b) / root)) / Math.sqrt(a + b + 1);
}

function skewnessOf(a: number, b: number): number {
  const asymmetry = (b - a) / (a + b + 2) / Math.sqrt(Math.max(a, b));
  return (2 * asymmetry * Math.sqrt(a + b + 1)) / Math.sqrt(Math.min(a, b));
}

function kurtosisOf(a: number, b: number): number {
  return 1.5 * (1 - 1 / (a + b + 3)) * skewnessOf(a, b) ** 2 - 6 / (a + b + 3);
}

function modeOf(a: number, b: number): number {
  if (a > 1 && b > 1) return (a - 1) / (a - 1 + (b - 1));
  if ((a < 1 && b < 1) || a === b) return NaN;
  return a < b ? 0 : 1;
}

/**
 * The moments, median, mode and entropy of a beta variable.
 *
 * The mode is NaN where the density is flat, or rises to both ends.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 3).mean; // => 0.4
 * variance(2, 3); // => ~0.04000
 */
export const moments: Moments<[alpha: number, beta: number]> = familyMoments(support, {
  mean: (alpha, beta) => alpha / (alpha + beta),
  variance: (alpha, beta) =>
    ((alpha / (alpha + beta)) * (beta / (alpha + beta))) / (alpha + beta + 1),
  stdev: stdevOf,
  skewness: skewnessOf,
  kurtosis: kurtosisOf,
  median: (alpha, beta) => quantile(0.5, alpha, beta),
  mode: modeOf,
  entropy: betaEntropy,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
