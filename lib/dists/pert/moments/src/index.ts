import { log } from "@ogive/core-elementary";
import { betaEntropy } from "@ogive/core-gamma-moments/beta-entropy";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-pert-quantile";
import { support } from "@ogive/dists-pert-support";
import { powerAt } from "@ogive/dists-pert-support/shapes";

/** (mode − midpoint) / (b − a), from −½ to ½. */
const asymmetry = (a: number, b: number, mode: number): number =>
  (mode - a - (b - mode)) / (b - a) / 2;

/** The product of the two beta shapes, whose sum is 6. */
const product = (a: number, b: number, mode: number): number => 9 - 16 * asymmetry(a, b, mode) ** 2;

/**
 * The moments, median, mode and entropy of a PERT variable.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(0, 10, 3).mean; // => ~3.667
 * variance(0, 10, 3); // => ~3.317
 */
export const moments: Moments<[a: number, b: number, mode: number]> = familyMoments(support, {
  mean: (a, b, mode) => mode + ((a - mode) / 6 + (b - mode) / 6),
  stdev: (a, b, mode) => (b - a) * Math.sqrt(product(a, b, mode) / 252),
  skewness: (a, b, mode) => -2 * asymmetry(a, b, mode) * Math.sqrt(7 / product(a, b, mode)),
  kurtosis: (a, b, mode) => 21 / product(a, b, mode) - 3,
  median: (a, b, mode) => quantile(0.5, a, b, mode),
  mode: (_a, _b, mode) => mode,
  entropy: (a, b, mode) =>
    betaEntropy(1 + powerAt(a, a, b, mode), 1 + powerAt(b, a, b, mode)) + log(b - a),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
