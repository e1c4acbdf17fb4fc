import { logRatio, scaledExp } from "@ogive/core-elementary";
import { familyMoments, heavyTailed, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-pareto-type1-support";

/**
 * The moments, median, mode and entropy of a Pareto variable.
 *
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3, 2).mean; // => 3
 * variance(3, 2); // => ~3.000
 */
export const moments: Moments<[alpha: number, minimum: number]> = familyMoments(support, {
  mean: (alpha, minimum) => (alpha > 1 ? minimum * (alpha / (alpha - 1)) : Infinity),
  stdev: (alpha, minimum) =>
    alpha > 2 ? (minimum / (alpha - 1)) * Math.sqrt(alpha / (alpha - 2)) : Infinity,
  skewness: (alpha) =>
    heavyTailed(alpha, 3, 2 * ((alpha + 1) / (alpha - 3)) * Math.sqrt((alpha - 2) / alpha)),
  kurtosis: (alpha) =>
    heavyTailed(
      alpha,
      4,
      6 * (1 + ((8 - (18 + 2 / alpha) / alpha) / (alpha - 3)) * (alpha / (alpha - 4))),
    ),
  median: (alpha, minimum) => scaledExp(Math.LN2 / alpha, minimum),
  mode: (_alpha, minimum) => minimum,
  entropy: (alpha, minimum) => 1 + 1 / alpha + logRatio(minimum, alpha),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
