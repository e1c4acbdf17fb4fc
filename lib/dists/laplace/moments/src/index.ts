import { logProduct } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-laplace-support";

/**
 * The moments, median, mode and entropy of a Laplace variable.
 *
 * @param mu - location
 * @param b - scale, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 2).mean; // => 1
 * variance(1, 2); // => 8
 */
export const moments: Moments<[mu: number, b: number]> = familyMoments(support, {
  mean: (mu) => mu,
  variance: (_mu, b) => 2 * b * b,
  stdev: (_mu, b) => Math.SQRT2 * b,
  skewness: () => 0,
  kurtosis: () => 3,
  median: (mu) => mu,
  mode: (mu) => mu,
  entropy: (_mu, b) => 1 + logProduct(2, b),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
