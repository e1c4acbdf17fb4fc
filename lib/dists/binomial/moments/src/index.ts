import { countEntropy, familyMoments, type Moments } from "@ogive/core-moments";
import { logpmf } from "@ogive/dists-binomial-pmf";
import { quantile } from "@ogive/dists-binomial-quantile";
import { support } from "@ogive/dists-binomial-support";

const varianceOf = (n: number, p: number): number => n * p * (1 - p);
const modeOf = (n: number, p: number): number => Math.min(Math.floor((n + 1) * p), n);

/** It takes the rarer outcome, whose likely counts are distinct doubles. */
const entropyOf = (n: number, p: number): number =>
  countEntropy((k) => logpmf(k, n, p), modeOf(n, p), Math.sqrt(varianceOf(n, p)));

/**
 * The moments, median, mode and entropy of a binomial variable.
 *
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(20, 0.2).mean; // => 4
 * variance(20, 0.2); // => ~3.200
 */
export const moments: Moments<[n: number, p: number]> = familyMoments(support, {
  mean: (n, p) => n * p,
  variance: varianceOf,
  skewness: (n, p) => (1 - 2 * p) / Math.sqrt(varianceOf(n, p)),
  kurtosis: (n, p) => (1 - 6 * p * (1 - p)) / varianceOf(n, p),
  median: (n, p) => quantile(0.5, n, p),
  mode: modeOf,
  entropy: (n, p) => entropyOf(n, Math.min(p, 1 - p)),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
