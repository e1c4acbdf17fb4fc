import { EULER, log } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-levy-quantile";
import { support } from "@ogive/dists-levy-support";

/**
 * The moments, median, mode and entropy of a Lévy variable.
 *
 * @param mu - location
 * @param c - scale, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(10, 2).mean; // => Infinity
 * variance(10, 2); // => Infinity
 */
export const moments: Moments<[mu: number, c: number]> = familyMoments(support, {
  mean: () => Infinity,
  variance: () => Infinity,
  skewness: () => NaN,
  kurtosis: () => NaN,
  median: (mu, c) => quantile(0.5, mu, c),
  mode: (mu, c) => mu + c / 3,
  entropy: (_mu, c) => (1 + 3 * EULER + log(16 * Math.PI)) / 2 + log(c),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
