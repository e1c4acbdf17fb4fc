import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-negative-binomial-quantile";
import { support } from "@ogive/dists-negative-binomial-support";
import { entropyOf } from "./entropy.js";

const stdevOf = (r: number, p: number): number => Math.sqrt(r * (1 - p)) / p;
const modeOf = (r: number, p: number): number => (r > 1 ? Math.floor(((r - 1) * (1 - p)) / p) : 0);

/**
 * The moments, median, mode and entropy of a negative binomial variable.
 *
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(4, 0.4).mean; // => ~6.000
 * variance(4, 0.4); // => ~15.00
 */
export const moments: Moments<[r: number, p: number]> = familyMoments(support, {
  mean: (r, p) => (r * (1 - p)) / p,
  stdev: stdevOf,
  skewness: (r, p) => (2 - p) / Math.sqrt(r * (1 - p)),
  kurtosis: (r, p) => (6 + (p * p) / (1 - p)) / r,
  median: (r, p) => quantile(0.5, r, p),
  mode: modeOf,
  entropy: (r, p) => entropyOf(r, p, modeOf(r, p), stdevOf(r, p)),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
