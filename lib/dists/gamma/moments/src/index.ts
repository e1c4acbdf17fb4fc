import { log } from "@ogive/core-elementary";
import { gammaEntropy } from "@ogive/core-gamma-moments/gamma-entropy";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-gamma-quantile";
import { support } from "@ogive/dists-gamma-support";

/**
 * The moments, median, mode and entropy of a gamma variable.
 *
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3, 1.5).mean; // => 2
 * variance(3, 1.5); // => ~1.333
 */
export const moments: Moments<[shape: number, rate: number]> = familyMoments(support, {
  mean: (shape, rate) => shape / rate,
  variance: (shape, rate) => shape / rate / rate,
  stdev: (shape, rate) => Math.sqrt(shape) / rate,
  skewness: (shape) => 2 / Math.sqrt(shape),
  kurtosis: (shape) => 6 / shape,
  median: (shape, rate) => quantile(0.5, shape, rate),
  mode: (shape, rate) => Math.max(shape - 1, 0) / rate,
  entropy: (shape, rate) => gammaEntropy(shape) - log(rate),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
