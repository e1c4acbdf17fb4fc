import { logProduct } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-arcsine-support";

/**
 * The moments, median, mode and entropy of an arcsine variable.
 *
 * Both ends are modes, and `mode` gives `a`.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(0, 4).mean; // => 2
 * variance(0, 4); // => ~2.000
 */
export const moments: Moments<[a: number, b: number]> = familyMoments(support, {
  mean: (a, b) => a / 2 + b / 2,
  stdev: (a, b) => (b - a) / Math.sqrt(8),
  skewness: () => 0,
  kurtosis: () => -1.5,
  median: (a, b) => a / 2 + b / 2,
  mode: (a) => a,
  entropy: (a, b) => logProduct(Math.PI / 4, b - a),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
