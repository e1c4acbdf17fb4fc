import { exp, TINY } from "@ogive/core-elementary";
import { gammaEntropy } from "@ogive/core-gamma-moments/gamma-entropy";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { rational } from "@ogive/core-polynomial";
import { logGammaRatio } from "@ogive/core-stirling";
import { quantile } from "@ogive/dists-chi-quantile";
import { support } from "@ogive/dists-chi-support";
import { digamma } from "@ogive/special-digamma/formula";
import { GAP_P, GAP_Q, KURTOSIS_P, KURTOSIS_Q } from "./coefficients.js";

/** √2 Γ((k + 1) / 2) / Γ(k / 2) */
const meanOf = (k: number): number => Math.sqrt(k + 1) * exp(logGammaRatio(k / 2, 0.5));

/** 1 − 2 variance. As k grows it cancels, and so does the kurtosis: both are fitted from k = 2. */
const gap = (k: number): number =>
  k < 2 ? 1 - 2 * varianceOf(k) : rational(1 / k, GAP_P, GAP_Q) / k;

const varianceOf = (k: number): number => (k < 2 ? k - meanOf(k) ** 2 : (1 - gap(k)) / 2);

/** mean · gap / variance */
const thirdOverVariance = (k: number): number => (meanOf(k) / varianceOf(k)) * gap(k);

/**
 * The moments, median, mode and entropy of a chi variable.
 *
 * @param k - degrees of freedom, at least 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3).mean; // => ~1.596
 * variance(3); // => ~0.4535
 */
export const moments: Moments<[k: number]> = familyMoments(support, {
  mean: meanOf,
  variance: varianceOf,
  skewness: (k) => thirdOverVariance(k) / Math.sqrt(varianceOf(k)),
  kurtosis: (k) =>
    k < 2
      ? (2 * (1 - meanOf(k) * thirdOverVariance(k))) / varianceOf(k) - 2
      : rational(1 / k, KURTOSIS_P, KURTOSIS_Q) / (k * k),
  median: (k) => quantile(0.5, k),
  mode: (k) => Math.sqrt(Math.max(k - 1, 0)),
  entropy: (k) =>
    k < TINY ? -1 / Math.abs(k) : gammaEntropy(k / 2) - (Math.LN2 + digamma(k / 2)) / 2,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
