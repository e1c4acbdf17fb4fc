import { oddsParameters } from "@ogive/core-beta-odds/variance-ratio";
import { halve } from "@ogive/core-domain";
import { logRatio } from "@ogive/core-elementary";
import { familyMoments, type FourMoments, heavyTailed, type Moments } from "@ogive/core-moments";
import { oddsEntropy } from "@ogive/core-noncentral/beta-entropy";
import { betaLawsAt } from "@ogive/core-noncentral/beta-laws";
import { mixedDensity } from "@ogive/core-noncentral/density";
import { crossing } from "@ogive/core-roots";
import { moments as central } from "@ogive/dists-f-moments";
import { quantile } from "@ogive/dists-noncentral-f-quantile";
import { support } from "@ogive/dists-noncentral-f-support";
import { momentsOfRatio } from "./four-moments.js";

const fourMoments = (d1: number, d2: number, lambda: number): Omit<FourMoments, "mean"> =>
  momentsOfRatio(halve(d1), d2 / 2, lambda / 2);

const meanOf = (d1: number, d2: number, lambda: number): number =>
  d2 > 2 ? (d2 / (d2 - 2)) * (1 + lambda / d1) : Infinity;

function modeOf(d1: number, d2: number, lambda: number): number {
  const [a, b, scale] = oddsParameters(d1, d2);
  const mean = lambda / 2;
  if (a < 1 || mean === 0) return central.mode(d1, d2);
  if (a === 1 && mean <= 1) return 0;
  const slope = (x: number): number =>
    a - 1 + mixedDensity(betaLawsAt(x, scale, b), a, mean).count - x * ((b + 1) / scale);
  return crossing(slope);
}

function entropyOf(d1: number, d2: number, lambda: number): number {
  if (lambda / 2 === 0) return central.entropy(d1, d2);
  return oddsEntropy(halve(d1), halve(d2), lambda / 2, false) + logRatio(d2, d1);
}

/**
 * The moments, median, mode and entropy of a noncentral F variable.
 *
 * @param d1 - numerator degrees of freedom, above 0
 * @param d2 - denominator degrees of freedom, above 0
 * @param lambda - noncentrality, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(5, 12, 3).mean; // => ~1.92
 * variance(5, 12, 3); // => ~2.506
 */
export const moments: Moments<[d1: number, d2: number, lambda: number]> = familyMoments(support, {
  mean: meanOf,
  stdev: (d1, d2, lambda) =>
    d2 > 4 ? meanOf(d1, d2, lambda) * fourMoments(d1, d2, lambda).stdev : Infinity,
  skewness: (d1, d2, lambda) => heavyTailed(d2 / 2, 3, fourMoments(d1, d2, lambda).skewness),
  kurtosis: (d1, d2, lambda) => heavyTailed(d2 / 2, 4, fourMoments(d1, d2, lambda).kurtosis),
  median: (d1, d2, lambda) => quantile(0.5, d1, d2, lambda),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
