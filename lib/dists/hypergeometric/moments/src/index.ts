import { countEntropy, familyMoments, type Moments } from "@ogive/core-moments";
import { logpmf } from "@ogive/dists-hypergeometric-pmf";
import { quantile } from "@ogive/dists-hypergeometric-quantile";
import { support } from "@ogive/dists-hypergeometric-support";
import {
  hypergeometricMode,
  hypergeometricVariance,
  thirdOverVariance,
} from "@ogive/dists-hypergeometric-support/moments";

/** Counting the unmarked or the undrawn changes no probability, and keeps the counts distinct. */
function entropyOf(N: number, marked: number, drawn: number): number {
  const [K, n] = [Math.min(marked, N - marked), Math.min(drawn, N - drawn)];
  return countEntropy(
    logpmf.factory(N, K, n),
    hypergeometricMode(N, K, n),
    Math.sqrt(hypergeometricVariance(N, K, n)),
  );
}

/** The handbook's formula, in exact integers: its terms cancel. */
function kurtosisOf(size: number, marked: number, drawn: number): number {
  // So small an urn allows two values, and the formula is 0 / 0.
  if (size < 4) return 1 / hypergeometricVariance(size, marked, drawn) - 6;
  const [N, K, n] = [size, marked, drawn].map(BigInt);
  const [byMark, byDraw] = [K * (N - K), n * (N - n)];
  const top =
    (N - 1n) * N * N * (N * (N + 1n) - 6n * (byMark + byDraw)) +
    6n * byMark * byDraw * (5n * N - 6n);
  const bottom = byMark * byDraw * (N - 2n) * (N - 3n);
  // Shifted so that the quotient has about 64 bits, whatever its size.
  const excess = bottom.toString(2).length - top.toString(2).length;
  return Number((top << BigInt(64 + excess)) / bottom) * 2 ** -64 * 2 ** -excess;
}

/**
 * The moments, median, mode and entropy of a hypergeometric variable.
 *
 * @param N - size of the population
 * @param K - number of marked members, at most `N`
 * @param n - number drawn, at most `N`
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(30, 12, 9).mean; // => ~3.600
 * variance(30, 12, 9); // => ~1.564
 */
export const moments: Moments<[N: number, K: number, n: number]> = familyMoments(support, {
  mean: (N, K, n) => (N === 0 ? 0 : n * (K / N)),
  variance: hypergeometricVariance,
  skewness: (N, K, n) => thirdOverVariance(N, K, n) / Math.sqrt(hypergeometricVariance(N, K, n)),
  kurtosis: kurtosisOf,
  median: (N, K, n) => quantile(0.5, N, K, n),
  mode: hypergeometricMode,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
