import { familyMoments, type Moments, normalEntropy } from "@ogive/core-moments";
import { support } from "@ogive/dists-normal-support";

/**
 * The moments, median, mode and entropy of a normal variable.
 *
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 3).mean; // => 2
 * variance(2, 3); // => 9
 */
export const moments: Moments<[mu: number, sigma: number]> = familyMoments(support, {
  mean: (mu) => mu,
  stdev: (_mu, sigma) => sigma,
  skewness: () => 0,
  kurtosis: () => 0,
  median: (mu) => mu,
  mode: (mu) => mu,
  entropy: (_mu, sigma) => normalEntropy(sigma),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
