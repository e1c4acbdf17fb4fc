import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-degenerate-support";

/**
 * The moments, median, mode and entropy of a degenerate variable.
 *
 * @param mu - the one value
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3).mean; // => 3
 * variance(3); // => 0
 */
export const moments: Moments<[mu: number]> = familyMoments(support, {
  mean: (mu) => mu,
  variance: () => 0,
  skewness: () => NaN,
  kurtosis: () => NaN,
  median: (mu) => mu,
  mode: (mu) => mu,
  entropy: () => 0,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
