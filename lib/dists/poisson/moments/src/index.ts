import { countEntropy, familyMoments, type Moments } from "@ogive/core-moments";
import { logpmf } from "@ogive/dists-poisson-pmf";
import { quantile } from "@ogive/dists-poisson-quantile";
import { support } from "@ogive/dists-poisson-support";

/**
 * The moments, median, mode and entropy of a Poisson variable.
 *
 * @param lambda - mean, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(4.2).mean; // => 4.2
 * variance(4.2); // => 4.2
 */
export const moments: Moments<[lambda: number]> = familyMoments(support, {
  mean: (lambda) => lambda,
  variance: (lambda) => lambda,
  skewness: (lambda) => 1 / Math.sqrt(lambda),
  kurtosis: (lambda) => 1 / lambda,
  median: (lambda) => quantile(0.5, lambda),
  mode: (lambda) => Math.floor(lambda),
  entropy: (lambda) =>
    countEntropy((k) => logpmf(k, lambda), Math.floor(lambda), Math.sqrt(lambda)),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
