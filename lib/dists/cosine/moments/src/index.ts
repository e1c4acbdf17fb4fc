import { logProduct } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-cosine-support";

/**
 * The moments, median, mode and entropy of a raised cosine variable.
 *
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 2).mean; // => 1
 * variance(1, 2); // => ~0.5228
 */
export const moments: Moments<[mu: number, s: number]> = familyMoments(support, {
  mean: (mu) => mu,
  stdev: (_mu, s) => s * Math.sqrt(1 / 3 - 2 / Math.PI ** 2),
  skewness: () => 0,
  kurtosis: () => (1.2 * (90 - Math.PI ** 4)) / (Math.PI ** 2 - 6) ** 2,
  median: (mu) => mu,
  mode: (mu) => mu,
  entropy: (_mu, s) => logProduct(4, s) - 1,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
