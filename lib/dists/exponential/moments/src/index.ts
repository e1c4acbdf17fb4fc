import { log } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-exponential-support";

/**
 * The moments, median, mode and entropy of an exponential variable.
 *
 * @param rate - rate, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2).mean; // => 0.5
 * variance(2); // => 0.25
 */
export const moments: Moments<[rate: number]> = familyMoments(support, {
  mean: (rate) => 1 / rate,
  stdev: (rate) => 1 / rate,
  skewness: () => 2,
  kurtosis: () => 6,
  median: (rate) => Math.LN2 / rate,
  mode: () => 0,
  entropy: (rate) => 1 - log(rate),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
