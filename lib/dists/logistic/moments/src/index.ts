import { log } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-logistic-support";

/**
 * The moments, median, mode and entropy of a logistic variable.
 *
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(10, 2).mean; // => 10
 * variance(10, 2); // => ~13.16
 */
export const moments: Moments<[mu: number, s: number]> = familyMoments(support, {
  mean: (mu) => mu,
  stdev: (_mu, s) => s * (Math.PI / Math.sqrt(3)),
  skewness: () => 0,
  kurtosis: () => 1.2,
  median: (mu) => mu,
  mode: (mu) => mu,
  entropy: (_mu, s) => log(s) + 2,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
