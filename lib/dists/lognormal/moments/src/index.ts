import { exp, exprel, scaledExp } from "@ogive/core-elementary";
import { familyMoments, type Moments, normalEntropy } from "@ogive/core-moments";
import { support } from "@ogive/dists-lognormal-support";

/** The deviation over the mean, √(e^(σ²) − 1), and that over e^(σ²/2), which cannot overflow. */
const variation = (sigma: number): number => exp((sigma * sigma) / 2) * damped(sigma);
const damped = (sigma: number): number =>
  sigma > 7 ? 1 : sigma * Math.sqrt(exprel(-sigma * sigma));

/**
 * The moments, median, mode and entropy of a lognormal variable.
 *
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 0.5).mean; // => ~3.080
 * variance(1, 0.5); // => ~2.695
 */
export const moments: Moments<[mu: number, sigma: number]> = familyMoments(support, {
  mean: (mu, sigma) => exp(mu + (sigma * sigma) / 2),
  stdev: (mu, sigma) => scaledExp(mu + sigma * sigma, damped(sigma)),
  skewness: (_mu, sigma) => variation(sigma) * (variation(sigma) ** 2 + 3),
  kurtosis: (_mu, sigma) =>
    Math.expm1(4 * sigma ** 2) + 2 * Math.expm1(3 * sigma ** 2) + 3 * Math.expm1(2 * sigma ** 2),
  median: (mu) => exp(mu),
  mode: (mu, sigma) => exp(mu - sigma * sigma),
  entropy: (mu, sigma) => mu + normalEntropy(sigma),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
