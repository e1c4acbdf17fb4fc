import { exp, log } from "@ogive/core-elementary";
import { gammaEntropy } from "@ogive/core-gamma-moments/gamma-entropy";
import { familyMoments, type Moments, normalEntropy } from "@ogive/core-moments";
import { mixedDensity } from "@ogive/core-noncentral/density";
import { entropyBySubstitution, NARROW } from "@ogive/core-noncentral/entropy";
import { crossing } from "@ogive/core-roots";
import { gammaLawsAt } from "@ogive/dists-noncentral-chisquare-pdf/gamma-laws";
import { quantile } from "@ogive/dists-noncentral-chisquare-quantile";
import { support } from "@ogive/dists-noncentral-chisquare-support";

/** The share of the variance that is due to the noncentrality. */
const share = (k: number, lambda: number): number => 1 / (1 + k / lambda / 2) || 0;

const stdevOf = (k: number, lambda: number): number =>
  2 * Math.hypot(Math.sqrt(k) * Math.SQRT1_2, Math.sqrt(lambda));

function modeOf(k: number, lambda: number): number {
  if (k < 2 || lambda / 2 === 0) return Math.max(k - 2, 0);
  if (k === 2 && lambda <= 2) return 0;
  return crossing(
    (x) => k / 2 - 1 + mixedDensity(gammaLawsAt(x, 0.5), k / 2, lambda / 2).count - x / 2,
  );
}

function entropyOf(k: number, lambda: number): number {
  const [a, mean] = [k / 2, lambda / 2];
  if (mean === 0) return gammaEntropy(a) + Math.LN2;
  if (a === 0) return -Infinity;
  if (1 / (a + mean) < NARROW) return normalEntropy(stdevOf(k, lambda));
  const centre = a + mean + 1;
  return entropyBySubstitution({
    logDensity: (s) => mixedDensity(gammaLawsAt(centre, exp(s)), a, mean).log,
    logJacobian: (s) => log(2 * centre) + s,
    width: Math.sqrt(2 / centre),
    ends: [
      { s: -100, rate: a, growth: -1 },
      { s: 100, rate: Infinity, growth: 1 },
    ],
  });
}

/**
 * The moments, median, mode and entropy of a noncentral chi-square variable.
 *
 * With no degrees of freedom there is a point mass at 0, so the entropy is −Infinity.
 *
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(4, 3).mean; // => ~7
 * variance(4, 3); // => ~20
 */
export const moments: Moments<[k: number, lambda: number]> = familyMoments(support, {
  mean: (k, lambda) => k + lambda,
  variance: (k, lambda) => 2 * k + 4 * lambda,
  stdev: stdevOf,
  skewness: (k, lambda) => (4 + 2 * share(k, lambda)) / stdevOf(k, lambda),
  kurtosis: (k, lambda) => (24 * (1 + share(k, lambda))) / stdevOf(k, lambda) / stdevOf(k, lambda),
  median: (k, lambda) => quantile(0.5, k, lambda),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
