import { log } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-discrete-uniform-support";

/**
 * The moments, median, mode and entropy of a discrete uniform variable.
 *
 * No value is more likely than another, so the mode is NaN.
 *
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 6).mean; // => 3.5
 * variance(1, 6); // => ~2.917
 */
export const moments: Moments<[a: number, b: number]> = familyMoments(support, {
  mean: (a, b) => a / 2 + b / 2,
  variance: (a, b) => (((b - a) / 4) * ((b - a + 2) / 4)) / 0.75,
  stdev: (a, b) => Math.sqrt((b - a) / 12) * Math.sqrt(b - a + 2),
  skewness: () => 0,
  kurtosis: (a, b) => -1.2 * (1 + 2 / ((b - a) * (b - a + 2))),
  median: (a, b) => Math.floor(a / 2 + b / 2),
  mode: (a, b) => (a === b ? a : NaN),
  entropy: (a, b) => log(b - a + 1),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
