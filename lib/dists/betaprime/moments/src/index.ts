import { TINY } from "@ogive/core-elementary";
import { betaEntropy } from "@ogive/core-gamma-moments/beta-entropy";
import { familyMoments, heavyTailed, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-betaprime-quantile";
import { support } from "@ogive/dists-betaprime-support";
import { digamma } from "@ogive/special-digamma/formula";

function skewnessOf(a: number, b: number): number {
  const [own, joint] = [Math.sqrt(a), Math.sqrt(a + b - 1)];
  const damping = Math.sqrt(b - 2) / (b - 3);
  return 2 * ((damping * joint) / own + (damping * own) / joint);
}

function kurtosisOf(a: number, b: number): number {
  const fromFirst = (((b - 1) / (b - 4)) * ((b - 1) / (a + b - 1)) * ((b - 2) / (b - 3))) / a;
  return 6 * ((5 + 4 / (b - 3)) / (b - 4) + fromFirst);
}

function entropyOf(a: number, b: number): number {
  // The poles at 0 lead, and would meet as infinities.
  if (Math.min(a, b) < TINY) return (a - b) / Math.max(a, b) / Math.min(a, b);
  return betaEntropy(a, b) + 2 * (digamma(a + b) - digamma(b));
}

/**
 * The moments, median, mode and entropy of a beta prime variable.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 3).mean; // => 1
 * variance(2, 3); // => ~2.000
 */
export const moments: Moments<[alpha: number, beta: number]> = familyMoments(support, {
  mean: (alpha, beta) => (beta > 1 ? alpha / (beta - 1) : Infinity),
  stdev: (alpha, beta) =>
    beta > 2
      ? (Math.sqrt(alpha) / (beta - 1)) * Math.sqrt((alpha + beta - 1) / (beta - 2))
      : Infinity,
  skewness: (alpha, beta) => heavyTailed(beta, 3, skewnessOf(alpha, beta)),
  kurtosis: (alpha, beta) => heavyTailed(beta, 4, kurtosisOf(alpha, beta)),
  median: (alpha, beta) => quantile(0.5, alpha, beta),
  mode: (alpha, beta) => Math.max(alpha - 1, 0) / (beta + 1),
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
