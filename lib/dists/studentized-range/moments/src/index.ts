import { clamp } from "@ogive/core-domain";
import { exp, log } from "@ogive/core-elementary";
import { type Moments, momentsOf } from "@ogive/core-moments";
import { logIntegral } from "@ogive/core-quadrature";
import { logpdf } from "@ogive/dists-studentized-range-pdf";
import { logRangeDensity, typicalRange } from "@ogive/dists-studentized-range-pdf/range";
import { quantile } from "@ogive/dists-studentized-range-quantile";
import { support } from "@ogive/dists-studentized-range-support";
import { logGammaRatio } from "@ogive/special-gammaln/ratio";

/** E[Qᵏ] = E[rangeᵏ] E[S⁻ᵏ], for k < v. */
function rawMoment(k: number, r: number, v: number): number {
  const ofRange = logIntegral((s) => k * s + logRangeDensity(exp(s), r), log(typicalRange(r)), 0.3);
  return exp(ofRange - logGammaRatio((Math.min(v, 1e30) - k) / 2, k / 2));
}

/** The k-th central moment, which is infinite from k = v on. */
function central(k: number, r: number, v: number): number {
  if (k >= v) return Infinity;
  const mean = rawMoment(1, r, v);
  let [sum, weight] = [(-mean) ** k, 1];
  for (let j = 1; j <= k; j++) {
    weight *= (k - j + 1) / j;
    sum += weight * rawMoment(j, r, v) * (-mean) ** (k - j);
  }
  return sum;
}

/** Newton's method on differences of the log-density, in ln x. It is good to about ten digits. */
function modeOf(r: number, v: number): number {
  if (r === 2) return 0;
  const h = 1e-5;
  let s = log(typicalRange(r));
  for (let i = 0, move = 1; i < 60 && Math.abs(move) > 1e-7; i++, s += move) {
    const [left, middle, right] = [s - h, s, s + h].map((at) => logpdf(exp(at), r, v));
    move = clamp((h * (right - left)) / 2 / Math.max(2 * middle - left - right, 1e-13), -1, 1) || 0;
  }
  return exp(s);
}

/** −E[ln pdf], with the logarithm raised by a constant so that the integrand is positive. */
function entropyOf(r: number, v: number): number {
  const start = log(typicalRange(r));
  const ceiling = 10;
  const logIntegrand = (s: number): number => {
    const logDensity = logpdf(exp(s), r, v);
    return logDensity === -Infinity ? logDensity : s + logDensity + log(ceiling - logDensity);
  };
  return exp(logIntegral(logIntegrand, start, 0.3)) - ceiling;
}

/**
 * The moments, median, mode and entropy of a studentized range variable.
 *
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(3, 10).mean; // => ~1.834
 * variance(3, 10); // => ~1.203
 */
export const moments: Moments<[r: number, v: number]> = momentsOf(support, {
  mean: (r, v) => (v > 1 ? rawMoment(1, r, v) : Infinity),
  variance: (r, v) => central(2, r, v),
  skewness: (r, v) => central(3, r, v) / central(2, r, v) ** 1.5,
  kurtosis: (r, v) => central(4, r, v) / central(2, r, v) ** 2 - 3,
  median: (r, v) => quantile(0.5, r, v),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
