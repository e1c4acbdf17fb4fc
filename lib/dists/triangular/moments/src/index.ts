import { logRatio } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { quantile } from "@ogive/dists-triangular-quantile";
import { support } from "@ogive/dists-triangular-support";

/** Where the mode lies, from 0 at `a` to 1 at `b`. */
const share = (a: number, b: number, c: number): number => (c - a) / (b - a);

/** The variance over (b − a)², times 18. */
const spread = (m: number): number => 1 - m * (1 - m);

function skewnessOf(a: number, b: number, c: number): number {
  const m = share(a, b, c);
  // This is ½ − m, from the ends themselves so that it keeps its digits near 0.
  const asymmetry = (a / 2 + b / 2 - c) / (b - a);
  return (Math.SQRT2 * asymmetry * (1 + m) * (2 - m)) / (2.5 * spread(m) ** 1.5);
}

/**
 * The moments, median, mode and entropy of a triangular variable.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 4, 2.5).mean; // => ~2.833
 * variance(2, 4, 2.5); // => ~0.1806
 */
export const moments: Moments<[a: number, b: number, c: number]> = familyMoments(support, {
  mean: (a, b, c) => (a / 4 + b / 4 + c / 4) / 0.75,
  stdev: (a, b, c) => (b - a) * Math.sqrt(spread(share(a, b, c)) / 18),
  skewness: skewnessOf,
  kurtosis: () => -0.6,
  median: (a, b, c) => quantile(0.5, a, b, c),
  mode: (_a, _b, c) => c,
  entropy: (a, b) => 0.5 + logRatio(b - a, 2),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
