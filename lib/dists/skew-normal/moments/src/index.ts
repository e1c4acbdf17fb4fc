import { gaussian, SQRT_2PI } from "@ogive/core-elementary";
import { entropyTerm, familyMoments, type Moments, normalEntropy } from "@ogive/core-moments";
import { integral } from "@ogive/core-quadrature";
import { crossing } from "@ogive/core-roots";
import { skewSlope } from "@ogive/dists-skew-normal-pdf/standard";
import { quantile } from "@ogive/dists-skew-normal-quantile";
import { support } from "@ogive/dists-skew-normal-support";
import { stretchOf } from "@ogive/dists-skew-normal-support/slant";
import { logNormcdf } from "@ogive/special-normcdf/formula";

/** The mean at location 0 and scale 1. */
const shiftOf = (alpha: number): number => Math.sqrt(2 / Math.PI) * (alpha / stretchOf(alpha));

const spreadOf = (alpha: number): number => Math.sqrt(1 - shiftOf(alpha) ** 2);

const meanOverStdev = (alpha: number): number => shiftOf(alpha) / spreadOf(alpha);

/** A half-normal variable's, and what the sign adds: given |z|, it is a coin with chance Φ(αz). */
function entropyOf(omega: number, alpha: number): number {
  const ofSign = (z: number): number =>
    gaussian(z, 0.5) * (entropyTerm(logNormcdf(alpha * z)) + entropyTerm(logNormcdf(-alpha * z)));
  const reach = 9 / stretchOf(alpha);
  return normalEntropy(omega) - Math.LN2 + (2 / SQRT_2PI) * integral(ofSign, [0, reach / 2, reach]);
}

/**
 * The moments, median, mode and entropy of a skew-normal variable.
 *
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(1, 2, 3).mean; // => ~2.514
 * variance(1, 2, 3); // => ~1.708
 */
export const moments: Moments<[xi: number, omega: number, alpha: number]> = familyMoments(support, {
  mean: (xi, omega, alpha) => xi + omega * shiftOf(alpha),
  stdev: (_xi, omega, alpha) => omega * spreadOf(alpha),
  skewness: (_xi, _omega, alpha) => (2 - Math.PI / 2) * meanOverStdev(alpha) ** 3,
  kurtosis: (_xi, _omega, alpha) => 2 * (Math.PI - 3) * meanOverStdev(alpha) ** 4,
  median: (xi, omega, alpha) => quantile(0.5, xi, omega, alpha),
  mode: (xi, omega, alpha) =>
    xi + omega * Math.sign(alpha) * crossing((z) => skewSlope(z, Math.abs(alpha))),
  entropy: (_xi, omega, alpha) => entropyOf(omega, alpha),
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
