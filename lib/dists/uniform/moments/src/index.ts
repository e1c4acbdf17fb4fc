import { log } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-uniform-support";

/**
 * The moments, median, mode and entropy of a uniform variable.
 *
 * No value is more likely than another, so the mode is NaN.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 6).mean; // => 4
 * variance(2, 6); // => ~1.333
 */
export const moments: Moments<[a: number, b: number]> = familyMoments(support, {
  mean: (a, b) => a / 2 + b / 2,
  stdev: (a, b) => (b - a) / Math.sqrt(12),
  skewness: () => 0,
  kurtosis: () => -1.2,
  median: (a, b) => a / 2 + b / 2,
  mode: () => NaN,
  entropy: (a, b) => log(b - a),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
