import { Variance } from "@ogive/core-accumulate";
import { deviationsOf, scaled, weightedSum } from "@ogive/core-accumulate/deviations";
import { sumOf, sumOver, totalsOf } from "@ogive/core-accumulate/totals";
import { checkCorrection } from "@ogive/core-accumulate/variance";
import {
  type Dispersion,
  dispersion,
  type Reducer,
  type WeightedReducer,
} from "@ogive/core-reduction";

/** About this many values, evenly spaced, give a first guess at the mean. */
const PROBES = 256;

/**
 * The sum of squared deviations from the mean, by the corrected two-pass formula (Chan, Golub and
 * LeVeque 1983). It holds for any center, so a good guess saves the first pass.
 */
const squaresOf: Reducer = (N, x, strideX, offsetX) => {
  const step = Math.ceil(N / PROBES);
  const probes = Math.ceil(N / step);
  let center = sumOver(probes, probes, x, step * strideX, offsetX);
  for (let isGuess = true; ; isGuess = false) {
    const { sum, drift } = totalsOf(N, x, strideX, offsetX, center);
    const miss = drift.value() / N;
    const excess = miss * drift.value();
    if (!(isGuess && excess > sum.total / 64)) return sum.total + (sum.error - excess);
    center += miss;
  }
};

/** Below this, a variance may have lost squares to underflow. */
const LEAST_SAFE = 1e-270;

function reducerOf(isRoot: boolean, correction: number): Reducer {
  return (N, x, strideX, offsetX) => {
    checkCorrection(correction);
    if (!(N > correction)) return NaN;
    const value = squaresOf(N, x, strideX, offsetX) / (N - correction);
    if (value > LEAST_SAFE && value < Infinity) return isRoot ? Math.sqrt(value) : value;
    // Scaling is slower, so it is a second pass.
    const guarded = new Variance(correction);
    for (let i = 0; i < N; i++) guarded.add(x[offsetX + i * strideX]);
    return isRoot ? guarded.stdev() : guarded.value();
  };
}

/** Weights that are meant to total `correction` may pass it by this share, through rounding. */
const ROUNDING = 1e-12;

function weightedOf(isRoot: boolean, correction: number): WeightedReducer {
  return (x, frequencies) => {
    checkCorrection(correction);
    const weights = scaled(frequencies);
    const total = sumOf(weights.values);
    const divisor = total - correction / weights.unit;
    if (!(divisor > ROUNDING * total)) return NaN;
    const { values, unit } = deviationsOf(x, weights.values);
    const squares = values.map((deviation) => deviation * deviation);
    const value = weightedSum(squares, weights.values).over(divisor);
    return isRoot ? Math.sqrt(value) * unit : value * unit * unit;
  };
}

/** The call forms of the variance, or of its root. */
export function spreadOf(isRoot: boolean): Dispersion {
  return dispersion(
    (correction) => reducerOf(isRoot, correction),
    (correction) => weightedOf(isRoot, correction),
  );
}
