import { log, log1p } from "@ogive/core-elementary";
import { type Moments, momentsOf, type Shape } from "@ogive/core-moments";
import { support } from "@ogive/dists-bradford-support";

/**
 * The handbook's forms cancel for small c. These are in h = ln(1 + c) / 2 and the levels of
 * Lambert's continued fraction, h coth h = 1 + h² / (3 + h² / (5 + …)).
 */
function shapeOf(c: number): Shape {
  const h = log1p(c) / 2;
  let fifth = Infinity;
  for (let n = 2 * Math.ceil(h) + 31; n >= 5; n -= 2) fifth = n + (h * h) / fifth;
  const third = 3 + (h * h) / fifth;
  return {
    mean: h < 1 ? (1 - h / third) / 2 : 0.5 / h - 1 / c,
    stdev: 0.5 / Math.sqrt(third),
    skewness: h * Math.sqrt(third) * (1 / third + 1 / (3 * fifth)),
    kurtosis: h * h * (1 / third + 1 / fifth) - 1 - third / (3 * fifth),
  };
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
export const moments: Moments<[c: number]> = momentsOf(support, {
  mean: (c) => shapeOf(c).mean,
  stdev: (c) => shapeOf(c).stdev,
  skewness: (c) => shapeOf(c).skewness,
  kurtosis: (c) => shapeOf(c).kurtosis,
  median: (c) => 1 / (1 + Math.sqrt(1 + c)),
  mode: () => 0,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
