import { log, log1p, times } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-bernoulli-support";

/**
 * The moments, median, mode and entropy of a Bernoulli variable.
 *
 * @param p - probability of a 1, in [0, 1]
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(0.3).mean; // => 0.3
 * variance(0.3); // => ~0.2100
 */
export const moments: Moments<[p: number]> = familyMoments(support, {
  mean: (p) => p,
  variance: (p) => p * (1 - p),
  skewness: (p) => (1 - 2 * p) / Math.sqrt(p * (1 - p)),
  kurtosis: (p) => 1 / (p * (1 - p)) - 6,
  median: (p) => Number(p > 0.5),
  mode: (p) => Number(p > 0.5),
  entropy: (p) => -times(p, log(p)) - times(1 - p, log1p(-p)),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
