import { log, log1p, times } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-geometric-quantile";
import { support } from "@ogive/dists-geometric-support";

/**
 * The moments, median, mode and entropy of a geometric variable.
 *
 * @param p - probability of success, in (0, 1]
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(0.3).mean; // => ~2.333
 * variance(0.3); // => ~7.778
 */
export const moments: Moments<[p: number]> = familyMoments(support, {
  mean: (p) => (1 - p) / p,
  stdev: (p) => Math.sqrt(1 - p) / p,
  skewness: (p) => (2 - p) / Math.sqrt(1 - p),
  kurtosis: (p) => 6 + (p * p) / (1 - p),
  median: (p) => quantile(0.5, p),
  mode: () => 0,
  entropy: (p) => -log(p) - times(1 - p, log1p(-p) / p),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
