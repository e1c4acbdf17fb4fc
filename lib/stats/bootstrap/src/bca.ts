// Efron's (1987) bias-corrected and accelerated interval: percentiles of the resampled statistic,
// at levels that are moved to allow for its bias, and for a spread that changes with its value.
import { standardMoment } from "@ogive/core-accumulate/deviations";
import { cdf } from "@ogive/dists-normal-cdf";
import { quantile } from "@ogive/dists-normal-quantile";
import { quantilesOf } from "@ogive/core-order";

/** The normal deviate of the estimate among the resampled values. A tie counts for half. */
function biasOf(estimate: number, resampled: Float64Array): number {
  const balance = resampled.reduce((sum, value) => sum + Math.sign(estimate - value), 0);
  if (Math.abs(balance) < resampled.length) {
    return quantile((1 + balance / resampled.length) / 2, 0, 1);
  }
  const side = balance > 0 ? "below" : "above";
  throw new RangeError(`there is no interval: statistic is ${side} its estimate in every resample`);
}

/** From the skewness of the jackknife's values. If they are all equal, they show none. */
function accelerationOf(jackknifed: Float64Array): number {
  return -standardMoment(3, jackknifed) / (6 * Math.sqrt(jackknifed.length)) || 0;
}

export function bcaInterval(
  estimate: number,
  resampled: Float64Array,
  jackknifed: Float64Array,
  alpha: number,
): [low: number, high: number] {
  const bias = biasOf(estimate, resampled);
  const acceleration = accelerationOf(jackknifed);
  const deviate = quantile(alpha / 2, 0, 1);
  const levels = [bias + deviate, bias - deviate].map((z) =>
    // Past its pole, the formula would give a level at the wrong end.
    cdf(bias + z / Math.max(1 - acceleration * z, 0), 0, 1),
  );
  const [low, high] = quantilesOf(resampled, levels, 6);
  return [low, high];
}
