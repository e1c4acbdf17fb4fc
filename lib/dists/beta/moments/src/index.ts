import { type Moments, momentsOf } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-beta-quantile";
import { support } from "@ogive/dists-beta-support";
import { betaEntropy } from "./entropy.js";

/** (b − a) / √(a b) */
const lean = (a: number, b: number): number => (b - a) / Math.sqrt(a) / Math.sqrt(b);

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
export const moments: Moments<[alpha: number, beta: number]> = momentsOf(support, {
  mean: (alpha, beta) => alpha / (alpha + beta),
  variance: (alpha, beta) =>
    ((alpha / (alpha + beta)) * (beta / (alpha + beta))) / (alpha + beta + 1),
  skewness: (alpha, beta) =>
    2 * lean(alpha, beta) * (Math.sqrt(alpha + beta + 1) / (alpha + beta + 2)),
  kurtosis: (alpha, beta) =>
    (6 * (lean(alpha, beta) ** 2 * (1 - 1 / (alpha + beta + 2)) - 1)) / (alpha + beta + 3),
  median: (alpha, beta) => quantile(0.5, alpha, beta),
  mode: modeOf,
  entropy: betaEntropy,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
