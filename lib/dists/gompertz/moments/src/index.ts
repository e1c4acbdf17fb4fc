import { log, log1p, logProduct, logRatio } from "@ogive/core-elementary";
import {
  familyMoments,
  type FourMoments,
  type Moments,
  momentsByQuantile,
} from "@ogive/core-moments";
import { hazardAt } from "@ogive/core-tails";
import { support } from "@ogive/dists-gompertz-support";
import { inverseHazard } from "@ogive/dists-gompertz-support/hazard";

/** With a greater shape, the variable is exponential to the last digit. */
const MOST_SHAPE = 1e20;

/** The shape of rate · (X − median), which is ln(shape + H) for an exponential H, less its median. */
function centred(shape: number): FourMoments {
  const capped = Math.min(shape, MOST_SHAPE);
  const middle = capped + Math.LN2;
  return momentsByQuantile((p, upper) => {
    const hazard = hazardAt(p, upper);
    return capped < 1 ? logRatio(capped + hazard, middle) : log1p((hazard - Math.LN2) / middle);
  }, 1e-12);
}

/** A length of that shape, as one of the variable. */
function unscaled(length: number, shape: number, rate: number): number {
  return shape > MOST_SHAPE ? (length * MOST_SHAPE) / shape / rate : length / rate;
}

/**
 * The moments, median, mode and entropy of a Gompertz variable.
 *
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(0.2, 2).mean; // => ~0.7467
 * variance(0.2, 2); // => ~0.1509
 */
export const moments: Moments<[shape: number, rate: number]> = familyMoments(support, {
  mean: (shape, rate) =>
    unscaled(
      inverseHazard(Math.LN2, Math.min(shape, MOST_SHAPE), 1) + centred(shape).mean,
      shape,
      rate,
    ),
  stdev: (shape, rate) => unscaled(centred(shape).stdev, shape, rate),
  skewness: (shape) => centred(shape).skewness,
  kurtosis: (shape) => centred(shape).kurtosis,
  median: (shape, rate) => inverseHazard(Math.LN2, shape, rate),
  mode: (shape, rate) => Math.max(-log(shape), 0) / rate,
  entropy: (shape, rate) => 1 - logProduct(rate, shape + Math.LN2) - centred(shape).mean,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
