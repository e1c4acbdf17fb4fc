import { boxCox } from "@ogive/core-box-cox";
import { EULER, log, log1p } from "@ogive/core-elementary";
import { momentsOfExponentialPower } from "@ogive/core-gamma-moments/exponential-power";
import { familyMoments, type FourMoments, type Moments } from "@ogive/core-moments";
import { logGammaRatio } from "@ogive/core-stirling";
import { quantile } from "@ogive/dists-gev-quantile";
import { support } from "@ogive/dists-gev-support";
import { gammaln1p } from "@ogive/special-gammaln/formula";

/** A shape nearer to 0 has the Gumbel's moments, to the last digit. */
const LEAST_SHAPE = 1e-20;

const awayFromZero = (xi: number): number => (Math.abs(xi) < LEAST_SHAPE ? LEAST_SHAPE : xi);

/** The variable is μ + σ (E^(−ξ) − 1) / ξ for an exponential E. This is the shape of that power. */
const powerOf = (xi: number, scale = 1): FourMoments =>
  momentsOfExponentialPower(-awayFromZero(xi), scale);

/** μ + σ (Γ(1 − ξ) − 1) / ξ */
function meanOf(mu: number, sigma: number, xi: number): number {
  if (xi >= 1) return Infinity;
  const shape = awayFromZero(xi);
  const logGamma = shape < 0 ? gammaln1p(-shape) : -logGammaRatio(1 - shape, shape);
  return boxCox(logGamma / shape, mu, sigma, xi);
}

function stdevOf(sigma: number, xi: number): number {
  const size = Math.abs(awayFromZero(xi));
  return size < 1 ? sigma * (powerOf(xi).stdev / size) : powerOf(xi, sigma / size).stdev;
}

/**
 * The moments, median, mode and entropy of a generalized extreme value variable.
 *
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the Gumbel and one below 0 gives an upper end
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 2, 0.1).mean; // => ~2.373
 * variance(1, 2, 0.1); // => ~8.905
 */
export const moments: Moments<[mu: number, sigma: number, xi: number]> = familyMoments(support, {
  mean: meanOf,
  stdev: (_mu, sigma, xi) => stdevOf(sigma, xi),
  skewness: (_mu, _sigma, xi) =>
    xi < 0.5 ? Math.sign(awayFromZero(xi)) * powerOf(xi).skewness : NaN,
  kurtosis: (_mu, _sigma, xi) => (xi < 0.5 ? powerOf(xi).kurtosis : NaN),
  median: (mu, sigma, xi) => quantile(0.5, mu, sigma, xi),
  mode: (mu, sigma, xi) => boxCox(-log1p(Math.max(xi, -1)), mu, sigma, xi),
  entropy: (_mu, sigma, xi) => log(sigma) + EULER * (1 + xi) + 1,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
