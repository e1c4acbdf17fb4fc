import { EULER, log1p, logRatio, scaledExp } from "@ogive/core-elementary";
import { momentsOfExponentialPower } from "@ogive/core-gamma-moments/exponential-power";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-frechet-quantile";
import { support } from "@ogive/dists-frechet-support";

/**
 * The moments, median, mode and entropy of a Fréchet variable.
 *
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3, 2, 1).mean; // => ~3.708
 * variance(3, 2, 1); // => ~3.381
 */
export const moments: Moments<[alpha: number, s: number, m: number]> = familyMoments(support, {
  mean: (alpha, s, m) => m + momentsOfExponentialPower(-1 / alpha, s).mean,
  stdev: (alpha, s) => momentsOfExponentialPower(-1 / alpha, s).stdev,
  skewness: (alpha) => (alpha > 2 ? momentsOfExponentialPower(-1 / alpha).skewness : NaN),
  kurtosis: (alpha) => (alpha > 2 ? momentsOfExponentialPower(-1 / alpha).kurtosis : NaN),
  median: (alpha, s, m) => quantile(0.5, alpha, s, m),
  mode: (alpha, s, m) => m + scaledExp(-log1p(1 / alpha) / alpha, s),
  entropy: (alpha, s) => 1 + EULER * (1 + 1 / alpha) + logRatio(s, alpha),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
