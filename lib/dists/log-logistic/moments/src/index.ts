import { exp, log, logRatio, scaledExp, sinpi } from "@ogive/core-elementary";
import {
  familyMoments,
  type FourMoments,
  heavyTailed,
  type Moments,
  momentsOfPower,
} from "@ogive/core-moments";
import { polynomial } from "@ogive/core-polynomial";
import { support } from "@ogive/dists-log-logistic-support";
import { logit } from "@ogive/special-logit/formula";

/** The variable is `scale` times a power of the odds of a uniform variable. */
function powerOf(shape: number, scale = 1): FourMoments {
  return momentsOfPower(
    1 / shape,
    (t) => (t < 1 ? log((Math.PI * t) / sinpi(t)) : Infinity),
    (p, upper) => (upper ? -logit(p) : logit(p)),
    (x) => scaledExp(x, scale),
  );
}

/** The Taylor series of shape · skewness in 1 / shape², for where the skewness would cancel. */
const SKEWNESS = [8.706236948324246, 60.28537239671687, 524.9936265246598, 4691.064947942998];

function skewnessOf(shape: number): number {
  if (shape > 300) return polynomial(1 / (shape * shape), SKEWNESS) / shape;
  return heavyTailed(shape, 3, powerOf(shape).skewness);
}

/**
 * The moments, median, mode and entropy of a log-logistic variable.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0, which is the median
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(6, 2).mean; // => ~2.094
 * variance(6, 2); // => ~0.4503
 */
export const moments: Moments<[shape: number, scale: number]> = familyMoments(support, {
  mean: (shape, scale) => (shape > 1 ? powerOf(shape, scale).mean : Infinity),
  stdev: (shape, scale) => (shape > 2 ? powerOf(shape, scale).stdev : Infinity),
  skewness: skewnessOf,
  kurtosis: (shape) => heavyTailed(shape, 4, powerOf(shape).kurtosis),
  median: (_shape, scale) => scale,
  mode: (shape, scale) => (shape > 1 ? scale * exp(logRatio(shape - 1, shape + 1) / shape) : 0),
  entropy: (shape, scale) => logRatio(scale, shape) + 2,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
