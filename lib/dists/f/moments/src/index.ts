import { halve } from "@ogive/core-domain";
import { logRatio } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { moments as odds } from "@ogive/dists-betaprime-moments";
import { quantile } from "@ogive/dists-f-quantile";
import { support } from "@ogive/dists-f-support";

/**
 * The moments, median, mode and entropy of an F variable.
 *
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(4, 7).mean; // => ~1.400
 * variance(4, 7); // => ~2.940
 */
export const moments: Moments<[d1: number, d2: number]> = familyMoments(support, {
  mean: (_d1, d2) => (d2 > 2 ? d2 / (d2 - 2) : Infinity),
  stdev: (d1, d2) =>
    d2 > 4
      ? ((d2 / (d2 - 2)) * Math.sqrt(2 / (d2 - 4)) * Math.hypot(Math.sqrt(d1), Math.sqrt(d2 - 2))) /
        Math.sqrt(d1)
      : Infinity,
  skewness: (d1, d2) => odds.skewness(halve(d1), halve(d2)),
  kurtosis: (d1, d2) => odds.kurtosis(halve(d1), halve(d2)),
  median: (d1, d2) => quantile(0.5, d1, d2),
  mode: (d1, d2) => (Math.max(d1 - 2, 0) / d1) * (d2 / (d2 + 2)),
  entropy: (d1, d2) => odds.entropy(halve(d1), halve(d2)) + logRatio(d2, d1),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
