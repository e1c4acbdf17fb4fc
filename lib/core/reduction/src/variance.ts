// The variance and its root, with their loops for whole arrays.
import { deviationsOf, scaled, weightedSum } from "@ogive/core-accumulate/deviations";
import { checkCorrection, type Spread } from "@ogive/core-accumulate/spread";
import { squaresOf } from "@ogive/core-accumulate/squares";
import { sumOf } from "@ogive/core-accumulate/totals";
import { LEAST_SAFE, varianceSummary } from "@ogive/core-summary/variance";
import { type Definition, reducerOf } from "./statistic.js";

/** Weights that are meant to total `correction` may pass it by this share, through rounding. */
const ROUNDING = 1e-12;

export function varianceOf(correction: number, isRoot: boolean): Definition<Spread> {
  checkCorrection(correction);
  const summary = varianceSummary(correction, isRoot);
  const bySummary = reducerOf(summary);
  return {
    ...summary,
    reduce(N, x, strideX, offsetX) {
      if (!(N > correction)) return NaN;
      const value = squaresOf(N, x, strideX, offsetX) / (N - correction);
      if (value > LEAST_SAFE && value < Infinity) return isRoot ? Math.sqrt(value) : value;
      // Scaling is slower, so it is a second pass.
      return bySummary(N, x, strideX, offsetX);
    },
    weighted(x, frequencies) {
      const weights = scaled(frequencies);
      const total = sumOf(weights.values);
      const divisor = total - correction / weights.unit;
      if (!(divisor > ROUNDING * total)) return NaN;
      const { values, unit } = deviationsOf(x, weights.values);
      const squares = values.map((deviation) => deviation * deviation);
      const value = weightedSum(squares, weights.values).over(divisor);
      return isRoot ? Math.sqrt(value) * unit : value * unit * unit;
    },
  };
}
