import { log, log1p } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { bradfordMoments, lambertFraction } from "@ogive/core-moments/log-uniform";
import { support } from "@ogive/dists-bradford-support";

function meanOf(c: number): number {
  const h = log1p(c) / 2;
  return h < 1 ? (1 - h / lambertFraction(h).third) / 2 : 0.5 / h - 1 / c;
}

/** −ln(sinh(h) / h), at h = ln(1 + c) / 2. */
function entropyOf(c: number): number {
  const half = log1p(c) / 2;
  if (half > 1) return -log(Math.sinh(half) / half);
  let excess = 0;
  for (let n = 19; n > 1; n -= 2) excess = ((1 + excess) * half * half) / (n * (n - 1));
  return -log1p(excess);
}

/**
 * The moments, median, mode and entropy of a Bradford variable.
 *
 * @param c - shape, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3).mean; // => ~0.3880
 * variance(3); // => ~0.08078
 */
export const moments: Moments<[c: number]> = familyMoments(support, {
  mean: meanOf,
  stdev: (c) => bradfordMoments(log1p(c) / 2).stdev,
  skewness: (c) => bradfordMoments(log1p(c) / 2).skewness,
  kurtosis: (c) => bradfordMoments(log1p(c) / 2).kurtosis,
  median: (c) => 1 / (1 + Math.sqrt(1 + c)),
  mode: () => 0,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
