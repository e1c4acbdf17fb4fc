import { log, logProduct, logRatio } from "@ogive/core-elementary";
import { familyMoments, type FourMoments, type Moments } from "@ogive/core-moments";
import { bradfordMoments } from "@ogive/core-moments/log-uniform";
import { quantile } from "@ogive/dists-log-uniform-quantile";
import { support } from "@ogive/dists-log-uniform-support";

/** The variable is a Bradford variable, stretched from [0, 1] to [a, b]. */
const fourMoments = (a: number, b: number): Omit<FourMoments, "mean"> =>
  bradfordMoments(logRatio(b, a) / 2);

/**
 * The moments, median, mode and entropy of a log-uniform variable.
 *
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 20).mean; // => ~6.342
 * variance(1, 20); // => ~26.37
 */
export const moments: Moments<[a: number, b: number]> = familyMoments(support, {
  mean: (a, b) => (b - a) / logRatio(b, a),
  stdev: (a, b) => (b - a) * fourMoments(a, b).stdev,
  skewness: (a, b) => fourMoments(a, b).skewness,
  kurtosis: (a, b) => fourMoments(a, b).kurtosis,
  median: (a, b) => quantile(0.5, a, b),
  mode: (a) => a,
  entropy: (a, b) => logProduct(a, b) / 2 + log(logRatio(b, a)),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
