import { SQRT_2PI } from "@ogive/core-elementary";
import { familyMoments, type Moments, normalEntropy } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-halfnormal-quantile";
import { support } from "@ogive/dists-halfnormal-support";

/**
 * The moments, median, mode and entropy of a half-normal variable.
 *
 * @param sigma - scale, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2).mean; // => ~1.596
 * variance(2); // => ~1.454
 */
export const moments: Moments<[sigma: number]> = familyMoments(support, {
  mean: (sigma) => sigma * (2 / SQRT_2PI),
  stdev: (sigma) => sigma * Math.sqrt(1 - 2 / Math.PI),
  skewness: () => (Math.SQRT2 * (4 - Math.PI)) / (Math.PI - 2) ** 1.5,
  kurtosis: () => (8 * (Math.PI - 3)) / (Math.PI - 2) ** 2,
  median: (sigma) => quantile(0.5, sigma),
  mode: () => 0,
  entropy: (sigma) => normalEntropy(sigma) - Math.LN2,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
