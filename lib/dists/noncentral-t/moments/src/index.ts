import { log, scaledExp } from "@ogive/core-elementary";
import { familyMoments, heavyTailed, type Moments, normalEntropy } from "@ogive/core-moments";
import { entropyBySubstitution, NARROW } from "@ogive/core-noncentral/entropy";
import { crossing } from "@ogive/core-roots";
import { mean as chiMean } from "@ogive/dists-chi-moments";
import { logDensityOfSize, scoreOfSize } from "@ogive/dists-noncentral-t-pdf/density";
import { PositiveDeltaLaw } from "@ogive/dists-noncentral-t-pdf/law";
import { quantile } from "@ogive/dists-noncentral-t-quantile";
import { support } from "@ogive/dists-noncentral-t-support";
import { isNormal } from "@ogive/dists-noncentral-t-support/valid";
import { entropy as centralEntropy } from "@ogive/dists-t-moments";
import { meanOfFactor, noncentralTMoments } from "./four-moments.js";

function stdevOf(v: number, delta: number): number {
  if (v === Infinity) return 1;
  return v > 2 ? noncentralTMoments(v, delta).stdev : v > 1 ? Infinity : NaN;
}

function modeOf(v: number, delta: number): number {
  if (delta === 0 || isNormal(v)) return delta;
  const law = new PositiveDeltaLaw(v, Math.abs(delta));
  // So near to 0 the slope would cancel, and the density's logarithm is a parabola.
  if (law.delta < 1e-5) return delta * (chiMean(v + 1) / (v + 1)) * Math.sqrt(v);
  return Math.sign(delta) * crossing((x) => (x < 1e9 * law.near ? 1 : scoreOfSize(law, x) - 1));
}

/** The part of the entropy from one side of 0, as an integral over ln(|x| / centre). */
function sideEntropy(law: PositiveDeltaLaw, centre: number, width: number): number {
  const logCentre = log(Math.abs(centre));
  const at = (s: number): number => Math.sign(centre) * scaledExp(s, Math.abs(centre));
  return entropyBySubstitution({
    logDensity: (s) => logDensityOfSize(law, at(s)),
    logJacobian: (s) => logCentre + s,
    width,
    ends: [
      { s: -60, rate: 1, growth: -1 },
      { s: log(law.far / 2) - logCentre, rate: law.v, growth: 1 },
    ],
  });
}

function entropyOf(v: number, delta: number): number {
  if (delta === 0 || isNormal(v)) return centralEntropy(v);
  const law = new PositiveDeltaLaw(v, Math.abs(delta));
  const width = Math.hypot(1 / (1 + law.delta), 1 / Math.sqrt(2 * v + 2));
  if (width * width < NARROW) return normalEntropy(stdevOf(v, delta));
  const unit = Math.sqrt(v / (v + 1));
  const above = sideEntropy(law, unit * (1 + law.delta), width);
  return law.delta > 9 ? above : above + sideEntropy(law, -unit / (1 + law.delta), 1);
}

/**
 * The moments, median, mode and entropy of a noncentral t variable.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @param delta - noncentrality, at most 1e150 in size
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(10, 1.5).mean; // => ~1.626
 * variance(10, 1.5); // => ~1.42
 */
export const moments: Moments<[v: number, delta: number]> = familyMoments(support, {
  mean: (v, delta) => (v > 1 ? delta * meanOfFactor(v) : NaN),
  stdev: stdevOf,
  skewness: (v, delta) =>
    v === Infinity ? 0 : v > 3 ? noncentralTMoments(v, delta).skewness : NaN,
  kurtosis: (v, delta) =>
    v === Infinity ? 0 : heavyTailed(v, 4, noncentralTMoments(v, delta).kurtosis),
  median: (v, delta) => quantile(0.5, v, delta),
  mode: modeOf,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
