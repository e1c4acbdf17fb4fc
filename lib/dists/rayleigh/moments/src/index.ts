import { EULER, log, SQRT_2PI } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-rayleigh-support";

/**
 * The moments, median, mode and entropy of a Rayleigh variable.
 *
 * @param sigma - scale, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2).mean; // => ~2.507
 * variance(2); // => ~1.717
 */
export const moments: Moments<[sigma: number]> = familyMoments(support, {
  mean: (sigma) => sigma * (SQRT_2PI / 2),
  stdev: (sigma) => sigma * Math.sqrt(2 - Math.PI / 2),
  skewness: () => (2 * Math.sqrt(Math.PI) * (Math.PI - 3)) / (4 - Math.PI) ** 1.5,
  kurtosis: () => (8 - 6 * (Math.PI - 2) ** 2) / (4 - Math.PI) ** 2,
  median: (sigma) => sigma * Math.sqrt(2 * Math.LN2),
  mode: (sigma) => sigma,
  entropy: (sigma) => 1 + (EULER - Math.LN2) / 2 + log(sigma),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
