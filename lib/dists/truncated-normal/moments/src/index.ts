import { clamp } from "@ogive/core-domain";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-truncated-normal-quantile";
import { support } from "@ogive/dists-truncated-normal-support";
import { truncatedMoments } from "./four-moments.js";

/**
 * The moments, median, mode and entropy of a truncated normal variable.
 *
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(-1, 3, 0.5, 2).mean; // => ~0.8549
 * variance(-1, 3, 0.5, 2); // => ~1.153
 */
export const moments: Moments<[a: number, b: number, mu: number, sigma: number]> = familyMoments(
  support,
  {
    mean: (a, b, mu, sigma) => truncatedMoments(a, b, mu, sigma).mean,
    stdev: (a, b, mu, sigma) => truncatedMoments(a, b, mu, sigma).stdev,
    skewness: (a, b, mu, sigma) => truncatedMoments(a, b, mu, sigma).skewness,
    kurtosis: (a, b, mu, sigma) => truncatedMoments(a, b, mu, sigma).kurtosis,
    median: (a, b, mu, sigma) => quantile(0.5, a, b, mu, sigma),
    mode: (a, b, mu) => clamp(mu, a, b),
    entropy: (a, b, mu, sigma) => truncatedMoments(a, b, mu, sigma).entropy,
  },
);

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
