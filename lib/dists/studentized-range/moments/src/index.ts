import { clamp } from "@ogive/core-domain";
import { exp, log } from "@ogive/core-elementary";
import { familyMoments, type Moments } from "@ogive/core-moments";
import { logIntegral } from "@ogive/core-quadrature";
import { logpdf } from "@ogive/dists-studentized-range-pdf";
import { typicalRange } from "@ogive/dists-studentized-range-pdf/range";
import { quantile } from "@ogive/dists-studentized-range-quantile";
import { support } from "@ogive/dists-studentized-range-support";
import { studentizedRangeMoments } from "./four-moments.js";

/** A guess at the logarithm of the mode. */
const logTypical = (r: number, v: number): number => log(typicalRange(r)) + log(Math.min(v, 1)) / 2;

/** Newton's method in ln x, on differences of the log-density that are of the sixth order. */
function modeOf(r: number, v: number): number {
  if (r === 2) return 0;
  let s = logTypical(r, v);
  // About the width of the peak.
  const width = Math.min(Math.sqrt(0.5 / v) + 1 / typicalRange(r) ** 2, 1);
  const h = width / 128;
  for (let i = 0; i < 100; i++) {
    const at = [-3, -2, -1, 0, 1, 2, 3].map((k) => logpdf(exp(s + k * h), r, v));
    const slope = (45 * (at[4] - at[2]) - 9 * (at[5] - at[1]) + (at[6] - at[0])) / 60;
    const move = clamp((h * slope) / Math.max(2 * at[3] - at[2] - at[4], 0), -width, width);
    s += move;
    if (!(Math.abs(move) > 1e-8 * width)) return exp(s);
  }
  return NaN;
}

/** From here on the density is a power of x, to the last digit. */
const LOG_FAR = 30;

/** No log-density is as great as this. */
const CEILING = 4;

/** −E[ln pdf], with the logarithm lowered by a constant so that the integrand keeps one sign. */
function entropyOf(r: number, v: number): number {
  // The tail's 1 / v leads, and its integral would be too long for the doubles.
  if (v < 1e-20) return 1 / v;
  // The density of ln x.
  const logMassAt = (s: number): number => s + logpdf(exp(s), r, v);
  const logFar = logMassAt(LOG_FAR);
  const logIntegrand = (s: number): number => {
    const logMass = s > LOG_FAR ? logFar - v * (s - LOG_FAR) : logMassAt(s);
    return logMass === -Infinity ? logMass : logMass + log(CEILING + s - logMass);
  };
  return exp(logIntegral(logIntegrand, logTypical(r, v), 0.3)) - CEILING;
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
export const moments: Moments<[r: number, v: number]> = familyMoments(support, {
  mean: (r, v) => studentizedRangeMoments(r, v).mean,
  stdev: (r, v) => studentizedRangeMoments(r, v).stdev,
  skewness: (r, v) => studentizedRangeMoments(r, v).skewness,
  kurtosis: (r, v) => studentizedRangeMoments(r, v).kurtosis,
  median: (r, v) => quantile(0.5, r, v),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
