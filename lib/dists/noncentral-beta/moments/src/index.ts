import { fromOdds } from "@ogive/core-incomplete-beta/inverse";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { oddsEntropy } from "@ogive/core-noncentral/beta-entropy";
import { betaLawsAt } from "@ogive/core-noncentral/beta-laws";
import { mixedDensity } from "@ogive/core-noncentral/density";
import { crossing } from "@ogive/core-roots";
import { moments as central } from "@ogive/dists-beta-moments";
import { quantile } from "@ogive/dists-noncentral-beta-quantile";
import { support } from "@ogive/dists-noncentral-beta-support";
import { noncentralBetaMoments } from "./four-moments.js";

function modeOf(alpha: number, beta: number, lambda: number): number {
  const mean = lambda / 2;
  if (mean === 0) return central.mode(alpha, beta);
  if (alpha < 1) return beta < 1 ? NaN : 0;
  if (beta <= 1) return 1;
  if (alpha === 1 && mean * (1 + beta) <= beta - 1) return 0;
  const slope = (odds: number): number =>
    alpha - 1 + mixedDensity(betaLawsAt(odds, 1, beta), alpha, mean).count - (beta - 1) * odds;
  return fromOdds({ value: crossing(slope) });
}

/**
 * The moments, median, mode and entropy of a noncentral beta variable.
 *
 * The mode is NaN where the density is flat, or rises to both ends.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @param lambda - noncentrality, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(2, 5, 4).mean; // => ~0.4313
 * variance(2, 5, 4); // => ~0.03136
 */
export const moments: Moments<[alpha: number, beta: number, lambda: number]> = familyMoments(
  support,
  {
    mean: (alpha, beta, lambda) => noncentralBetaMoments(alpha, beta, lambda / 2).mean,
    stdev: (alpha, beta, lambda) => noncentralBetaMoments(alpha, beta, lambda / 2).stdev,
    skewness: (alpha, beta, lambda) => noncentralBetaMoments(alpha, beta, lambda / 2).skewness,
    kurtosis: (alpha, beta, lambda) => noncentralBetaMoments(alpha, beta, lambda / 2).kurtosis,
    median: (alpha, beta, lambda) => quantile(0.5, alpha, beta, lambda),
    mode: modeOf,
    entropy: (alpha, beta, lambda) =>
      lambda / 2 === 0 ? central.entropy(alpha, beta) : oddsEntropy(alpha, beta, lambda / 2, true),
  },
);

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
