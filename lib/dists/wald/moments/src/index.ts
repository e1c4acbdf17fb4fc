import { EULER, exp, log1pexp, logRatio } from "@ogive/core-elementary";
import { familyMoments, type Moments, normalEntropy } from "@ogive/core-moments";
import { logIntegral } from "@ogive/core-quadrature";
import { quantile } from "@ogive/dists-wald-quantile";
import { support } from "@ogive/dists-wald-support";

/** The square of the deviation over the mean. */
const spread = (mu: number, lambda: number): number => (lambda === 0 ? 0 : mu / lambda);

/** Its root, which may be in range where it is not. */
const variation = (mu: number, lambda: number): number =>
  lambda === 0 ? 0 : Math.sqrt(mu) / Math.sqrt(lambda);

function modeOf(mu: number, lambda: number): number {
  const halfLinear = 1.5 * spread(mu, lambda);
  return halfLinear > 1e20 ? lambda / 3 : mu / (Math.hypot(1, halfLinear) + halfLinear);
}

/** It needs eˣ E₁(x) at x = 2λ / μ, which is the mean of 1 / (x + E) for an exponential E. */
function entropyOf(mu: number, lambda: number): number {
  if (lambda === 0) return -Infinity;
  const logX = Math.LN2 + logRatio(lambda, mu);
  const logIntegrand = (s: number): number => -exp(s) - log1pexp(logX - s);
  const scaledE1 = logX < -40 ? -EULER - logX : exp(logIntegral(logIntegrand, 0, 1));
  return normalEntropy(mu) + 0.5 * logRatio(mu, lambda) - 1.5 * scaledE1;
}

/**
 * The moments, median, mode and entropy of a Wald (inverse Gaussian) variable.
 *
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1.5, 4).mean; // => 1.5
 * variance(1.5, 4); // => ~0.84375
 */
export const moments: Moments<[mu: number, lambda: number]> = familyMoments(support, {
  mean: (mu) => mu,
  stdev: (mu, lambda) => mu * variation(mu, lambda),
  skewness: (mu, lambda) => 3 * variation(mu, lambda),
  kurtosis: (mu, lambda) => 15 * spread(mu, lambda),
  median: (mu, lambda) => quantile(0.5, mu, lambda),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
