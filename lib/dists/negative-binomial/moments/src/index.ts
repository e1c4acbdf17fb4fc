import { log, logRatio } from "@ogive/core-elementary";
import { countEntropy, type Moments, momentsOf, surprise } from "@ogive/core-moments";
import { smoothSum } from "@ogive/core-quadrature";
import { gammaEntropy } from "@ogive/dists-gamma-moments/entropy";
import { logpmf } from "@ogive/dists-negative-binomial-pmf";
import { quantile } from "@ogive/dists-negative-binomial-quantile";
import { support } from "@ogive/dists-negative-binomial-support";
import { binomialPeak, binomialTerm } from "@ogive/special-betainc/term";

const stdevOf = (r: number, p: number): number => Math.sqrt(r * (1 - p)) / p;
const modeOf = (r: number, p: number): number => (r > 1 ? Math.floor(((r - 1) * (1 - p)) / p) : 0);

/** Few successes give no bell. Sum the first terms, then runs that double in length. */
function skewedEntropy(r: number, p: number): number {
  const term = (x: number): number =>
    surprise(binomialTerm(r, x, p, 1 - p, (r / (r + x)) * binomialPeak(r, x), true));
  let sum = 0;
  let k = 0;
  for (; k < 1024; k++) sum += term(k);
  for (; k * p < 3 * r + 100 && k < 1e307; k *= 2) sum += smoothSum(term, k, 2 * k - 1);
  return sum;
}

function entropyOf(r: number, p: number): number {
  // So wide a count is a gamma variable of the same variance and skewness, to the last digit.
  if (r >= 2 && stdevOf(r, p) > 1e7) {
    const shape = Math.min((4 * r * (1 - p)) / (2 - p) ** 2, 1e300);
    return gammaEntropy(shape) + 0.5 * logRatio(r * (1 - p), shape) - log(p);
  }
  if (r < 200) return skewedEntropy(r, p);
  return countEntropy((k) => logpmf(k, r, p), modeOf(r, p), stdevOf(r, p));
}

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
export const moments: Moments<[r: number, p: number]> = momentsOf(support, {
  mean: (r, p) => (r * (1 - p)) / p,
  stdev: stdevOf,
  skewness: (r, p) => (2 - p) / Math.sqrt(r * (1 - p)),
  kurtosis: (r, p) => (6 + (p * p) / (1 - p)) / r,
  median: (r, p) => quantile(0.5, r, p),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
