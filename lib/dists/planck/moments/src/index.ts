import { exprel, log1mexp } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-planck-quantile";
import { support } from "@ogive/dists-planck-support";

/**
 * The moments, median, mode and entropy of a Planck (discrete exponential) variable.
 *
 * @param lambda - rate, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(0.7).mean; // => ~0.9864
 * variance(0.7); // => ~1.959
 */
export const moments: Moments<[lambda: number]> = familyMoments(support, {
  mean: (lambda) => 1 / Math.expm1(lambda),
  stdev: (lambda) => 0.5 / Math.sinh(lambda / 2),
  skewness: (lambda) => 2 * Math.cosh(lambda / 2),
  kurtosis: (lambda) => 4 + 2 * Math.cosh(lambda),
  median: (lambda) => quantile(0.5, lambda),
  mode: () => 0,
  entropy: (lambda) => 1 / exprel(lambda) - log1mexp(-lambda),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
