import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-chisquare-support";
import { moments as gamma } from "@ogive/dists-gamma-moments";

/**
 * The moments, median, mode and entropy of a chi-square variable.
 *
 * @param k - degrees of freedom, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(5).mean; // => 5
 * variance(5); // => 10
 */
export const moments: Moments<[k: number]> = familyMoments(support, {
  mean: (k) => k,
  variance: (k) => 2 * k,
  stdev: (k) => (k < 1 ? Math.sqrt(2 * k) : 2 * Math.sqrt(k / 2)),
  skewness: (k) => Math.sqrt(8) / Math.sqrt(k),
  kurtosis: (k) => 12 / k,
  median: (k) => gamma.median(k / 2, 0.5),
  mode: (k) => gamma.mode(k / 2, 0.5),
  entropy: (k) => gamma.entropy(k / 2, 0.5),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
