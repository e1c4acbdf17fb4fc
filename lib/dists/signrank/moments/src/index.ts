import {
  countEntropy,
  entropyTerm,
  familyMoments,
  type Moments,
  WIDE_COUNT,
} from "@ogive/core-moments";
import { logpmf } from "@ogive/dists-signrank-pmf";
import { support } from "@ogive/dists-signrank-support";
import {
  maxRankSum,
  signrankKurtosis,
  signrankVariance,
} from "@ogive/dists-signrank-support/moments";

const middle = (n: number): number => Math.floor(maxRankSum(n) / 2);

function entropyOf(n: number): number {
  const term = (k: number): number => logpmf(k, n);
  if (n > 100)
    return (
      countEntropy(term, middle(n), Math.sqrt(signrankVariance(n))) -
      (signrankVariance(n) > WIDE_COUNT ** 2 ? signrankKurtosis(n) ** 2 / 48 : 0)
    );
  // With few ranks the mass is too jagged to be sampled.
  let sum = 0;
  for (let k = 0; k <= maxRankSum(n); k++) sum += entropyTerm(term(k));
  return sum;
}

/**
 * The moments, median, mode and entropy of a Wilcoxon signed-rank variable.
 *
 * @param n - number of observations, a whole number up to 1e100
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(10).mean; // => 27.5
 * variance(10); // => 96.25
 */
export const moments: Moments<[n: number]> = familyMoments(support, {
  mean: (n) => maxRankSum(n) / 2,
  variance: signrankVariance,
  skewness: () => 0,
  kurtosis: signrankKurtosis,
  median: middle,
  mode: middle,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
