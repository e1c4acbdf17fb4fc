import { EULER, log } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-gumbel-support";

/**
 * The moments, median, mode and entropy of a Gumbel variable.
 *
 * @param mu - location
 * @param beta - scale, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 3).mean; // => ~2.732
 * variance(1, 3); // => ~14.80
 */
export const moments: Moments<[mu: number, beta: number]> = familyMoments(support, {
  mean: (mu, beta) => mu + EULER * beta,
  stdev: (_mu, beta) => beta * (Math.PI / Math.sqrt(6)),
  skewness: () => 1.1395470994046486,
  kurtosis: () => 2.4,
  median: (mu, beta) => mu - beta * log(Math.LN2),
  mode: (mu) => mu,
  entropy: (_mu, beta) => log(beta) + EULER + 1,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
