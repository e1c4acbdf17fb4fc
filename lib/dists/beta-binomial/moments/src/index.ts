import { exp, log } from "@ogive/core-elementary";
import { familyMoments, type Moments, normalEntropy } from "@ogive/core-moments";
import { logMass } from "@ogive/dists-beta-binomial-pmf/mass";
import { logSumOver } from "@ogive/dists-beta-binomial-pmf/sum";
import { quantile } from "@ogive/dists-beta-binomial-quantile";
import { support } from "@ogive/dists-beta-binomial-support";
import {
  betaBinomialKurtosis,
  betaBinomialSkewness,
  betaBinomialVariance,
  relativeVariance,
} from "@ogive/dists-beta-binomial-support/moments";

/** With a smaller relative variance, the count has a normal variable's entropy to 11 digits. */
const NARROW = 1e-11;

function modeOf(n: number, alpha: number, beta: number): number {
  if (alpha > 1 && beta > 1)
    return Math.min(Math.floor(((n + 1) / (alpha - 1 + (beta - 1))) * (alpha - 1)), n);
  if (alpha === beta && n > 0) return NaN;
  return alpha < beta ? 0 : n;
}

/** The variance may overflow where its root does not. */
function stdevOf(n: number, alpha: number, beta: number): number {
  const sum = alpha + beta;
  const root = (Math.sqrt(alpha) / Math.sqrt(sum)) * (Math.sqrt(beta) / Math.sqrt(sum));
  return root * Math.sqrt(n) * Math.sqrt((sum + n) / (sum + 1));
}

function entropyOf(n: number, alpha: number, beta: number): number {
  if (relativeVariance(n, alpha, beta) < NARROW) return normalEntropy(stdevOf(n, alpha, beta));
  const logEntropyTerm = (k: number, rest: number): number => {
    const logP = logMass(k, rest, alpha, beta);
    return logP === -Infinity ? logP : logP + log(-logP);
  };
  return exp(logSumOver(logEntropyTerm, n, alpha, beta));
}

/**
 * The moments, median, mode and entropy of a beta-binomial variable.
 *
 * The mode is NaN where the masses are flat, or rise equally to both ends.
 *
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(12, 2, 3).mean; // => ~4.8
 * variance(12, 2, 3); // => ~8.16
 */
export const moments: Moments<[n: number, alpha: number, beta: number]> = familyMoments(support, {
  mean: (n, alpha, beta) => n * (alpha / (alpha + beta)),
  variance: betaBinomialVariance,
  stdev: stdevOf,
  skewness: betaBinomialSkewness,
  kurtosis: betaBinomialKurtosis,
  median: (n, alpha, beta) => quantile(0.5, n, alpha, beta),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
