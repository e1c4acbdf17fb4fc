import { logProduct } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-cauchy-support";

/**
 * The moments, median, mode and entropy of a Cauchy variable.
 *
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 2).mean; // => NaN
 * variance(1, 2); // => NaN
 */
export const moments: Moments<[x0: number, gamma: number]> = familyMoments(support, {
  mean: () => NaN,
  variance: () => NaN,
  skewness: () => NaN,
  kurtosis: () => NaN,
  median: (x0) => x0,
  mode: (x0) => x0,
  entropy: (_x0, gamma) => logProduct(4 * Math.PI, gamma),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
