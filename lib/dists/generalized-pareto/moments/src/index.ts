import { boxCox, endOf } from "@ogive/core-box-cox";
import { log } from "@ogive/core-elementary";
import { familyMoments, heavyTailed, type Moments } from "@ogive/core-moments";
import { support } from "@ogive/dists-generalized-pareto-support";

/** √(1 − 2ξ), which cannot overflow. */
const rootOf = (xi: number): number => Math.SQRT2 * Math.sqrt(0.5 - xi);

/** The moments below this order are finite. */
const tailIndex = (xi: number): number => (xi > 0 ? 1 / xi : Infinity);

function skewnessOf(xi: number): number {
  return (2 / 3) * ((1 + xi) / (1 / 3 - xi)) * rootOf(xi);
}

function kurtosisOf(xi: number): number {
  return ((0.5 - xi) / (1 / 3 - xi)) * (1.6875 / (0.25 - xi) - xi - 0.75) - 3;
}

/** The two ends may round to one point, though the variable always has a spread. */
function fromMinimum(mu: number, sigma: number, xi: number): [number, number] {
  return [support(mu, sigma, xi)[0], Infinity];
}

function modeOf(mu: number, sigma: number, xi: number): number {
  if (xi === -1) return NaN;
  return xi > -1 ? mu : endOf(mu, sigma, xi);
}

/**
 * The moments, median, mode and entropy of a generalized Pareto variable.
 *
 * At ξ = −1 the density is flat, so the mode is NaN.
 *
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the exponential and one below 0 gives an upper end
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 2, 0.1).mean; // => ~3.222
 * variance(1, 2, 0.1); // => ~6.173
 */
export const moments: Moments<[mu: number, sigma: number, xi: number]> = familyMoments(
  fromMinimum,
  {
    mean: (mu, sigma, xi) => (xi < 1 ? mu + sigma / (1 - xi) : Infinity),
    stdev: (_mu, sigma, xi) => (xi < 0.5 ? sigma / (1 - xi) / rootOf(xi) : Infinity),
    skewness: (_mu, _sigma, xi) => heavyTailed(tailIndex(xi), 3, skewnessOf(xi)),
    kurtosis: (_mu, _sigma, xi) => heavyTailed(tailIndex(xi), 4, kurtosisOf(xi)),
    median: (mu, sigma, xi) => boxCox(Math.LN2, mu, sigma, xi),
    mode: modeOf,
    entropy: (_mu, sigma, xi) => log(sigma) + xi + 1,
  },
);

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
