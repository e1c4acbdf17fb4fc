import { log, TINY } from "@ogive/core-elementary";
import { gammaEntropy } from "@ogive/core-gamma-moments/gamma-entropy";
import { familyMoments, heavyTailed, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-invgamma-quantile";
import { support } from "@ogive/dists-invgamma-support";
import { digamma } from "@ogive/special-digamma/formula";

/**
 * The moments, median, mode and entropy of an inverse gamma variable.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3, 2).mean; // => 1
 * variance(3, 2); // => 1
 */
export const moments: Moments<[shape: number, scale: number]> = familyMoments(support, {
  mean: (shape, scale) => (shape > 1 ? scale / (shape - 1) : Infinity),
  stdev: (shape, scale) => (shape > 2 ? scale / (shape - 1) / Math.sqrt(shape - 2) : Infinity),
  skewness: (shape) => heavyTailed(shape, 3, (4 * Math.sqrt(shape - 2)) / (shape - 3)),
  kurtosis: (shape) => heavyTailed(shape, 4, (30 + 24 / (shape - 3)) / (shape - 4)),
  median: (shape, scale) => quantile(0.5, shape, scale),
  mode: (shape, scale) => scale / (shape + 1),
  entropy: (shape, scale) =>
    shape < TINY ? 1 / shape : gammaEntropy(shape) - 2 * digamma(shape) + log(scale),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
