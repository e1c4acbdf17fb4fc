import { EULER, exp, logRatio } from "@ogive/core-elementary";
import { momentsOfExponentialPower } from "@ogive/core-gamma-moments/exponential-power";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-weibull-quantile";
import { support } from "@ogive/dists-weibull-support";

/**
 * The moments, median, mode and entropy of a Weibull variable.
 *
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 3).mean; // => ~2.659
 * variance(2, 3); // => ~1.931
 */
export const moments: Moments<[k: number, scale: number]> = familyMoments(support, {
  mean: (k, scale) => momentsOfExponentialPower(1 / k, scale).mean,
  stdev: (k, scale) => momentsOfExponentialPower(1 / k, scale).stdev,
  skewness: (k) => momentsOfExponentialPower(1 / k).skewness,
  kurtosis: (k) => momentsOfExponentialPower(1 / k).kurtosis,
  median: (k, scale) => quantile(0.5, k, scale),
  mode: (k, scale) => (k > 1 ? scale * exp(logRatio(k - 1, k) / k) : 0),
  entropy: (k, scale) => EULER * (1 - 1 / k) + logRatio(scale, k) + 1,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
