// The variable is (Z + δ) R, where v / R² is chi-square. The handbook's raw moments cancel as v
// grows. The cumulants of R follow without that from those of a chi variable with k = v − 1.
import type { FourMoments } from "@ogive/core-moments";
import { moments as chi } from "@ogive/dists-chi-moments";

/** With more degrees of freedom, the ratios of R's cumulants are at their limits. */
const MOST_DEGREES = 1e30;

/** The variance of R over the square of its mean. */
function spreadOf(v: number): number {
  return (1 - chi.variance(Math.min(v, MOST_DEGREES) - 1)) / (v - 2);
}

/** 1 − 2 variance of the chi variable, from its skewness, which has the digits. */
const gapOf = (k: number): number => (chi.skewness(k) * chi.variance(k) ** 1.5) / chi.mean(k);

function skewnessOfFactor(v: number): number {
  const k = Math.min(v, MOST_DEGREES) - 1;
  const own = chi.variance(k);
  const ratio = ((4 - 5 * own - k * gapOf(k)) / (1 - own) ** 2) * ((k - 1) / (k - 2));
  return ratio * Math.sqrt(spreadOf(v));
}

function kurtosisOfFactor(v: number): number {
  const k = Math.min(v, MOST_DEGREES) - 1;
  const own = chi.variance(k);
  const fourth = chi.kurtosis(k) * own * own;
  const rest = (0.75 * gapOf(k) ** 2 + fourth / 2) * (((16 * k - 104) * k + 224) * k - 148);
  const top = ((36 * k - 42) * k - 3 - rest) / (2 * k - 1) + (k - 4) * (k - 2) * fourth;
  return ((top * (k - 1)) / (3 * (k - 2) * (k - 3) * (1 - own) ** 3)) * spreadOf(v);
}

/** The mean of R, for v > 1. */
export function meanOfFactor(v: number): number {
  const capped = Math.min(v, MOST_DEGREES);
  return Math.sqrt(capped) / chi.mean(capped - 1);
}

/** The moments for a finite v. Each holds where v is above its order. */
export function noncentralTMoments(v: number, delta: number): Omit<FourMoments, "mean"> {
  const q = spreadOf(v);
  const [fromDelta, fromZ] = [delta * Math.sqrt(q), Math.sqrt(1 + q)];
  const size = Math.hypot(fromDelta, fromZ);
  // The squares of these are the shares of δ R and Z R in the variance.
  const [d, z] = [fromDelta / size, fromZ / size];
  const cross = (12 * (d * z) ** 2 * (1 + (1 + q) / (q * (v - 4)))) / (v - 3);
  return {
    stdev: meanOfFactor(v) * size,
    skewness: d ** 3 * skewnessOfFactor(v) + (3 * d * z * z) / (Math.sqrt(q) * (v - 3)),
    kurtosis: d ** 4 * kurtosisOfFactor(v) + cross + (6 * z ** 4) / (v - 4),
  };
}
