// Weighted sums and central moments of whole arrays, in units that keep every power in range.
import type { Input } from "@ogive/core-strided";
import { CompensatedSum, productError } from "./sum.js";
import { meanOf, totalsOf } from "./totals.js";
import { unitFor } from "./unit.js";

/** A copy of some values, divided by `unit`: a power of two, which is 1 for usual sizes. */
export interface Scaled {
  values: Float64Array;
  unit: number;
}

export function scaled(x: Input): Scaled {
  const values = new Float64Array(x);
  let most = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > most && size < Infinity) most = size;
  }
  const unit = unitFor(most);
  return { values: unit === 1 ? values : values.map((value) => value / unit), unit };
}

/** Σ weight · x, with no rounding in the products. Both arrays must be scaled. */
export function weightedSum(x: Float64Array, weights: Float64Array): CompensatedSum {
  const sum = new CompensatedSum();
  for (let i = 0; i < x.length; i++) {
    sum.add(weights[i] * x[i]);
    sum.error += productError(weights[i], x[i]);
  }
  return sum;
}

/** The mean of scaled values, which may have scaled weights. */
function average(x: Float64Array, weights?: Float64Array): number {
  return weights ? weightedMean(x, weights) : meanOf(x);
}

export function weightedMean(x: Float64Array, weights: Float64Array): number {
  const { total, error } = totalsOf(weights).sum;
  return weightedSum(x, weights).over(total, error);
}

/** Where values are measured from, in a `unit` that keeps their powers in range. */
export interface Center {
  unit: number;
  /** The mean is origin + shift. The pair holds more digits than one double could. */
  origin: number;
  shift: number;
}

/** How far a value lies above the mean, in the center's unit. */
export function deviationOf(value: number, { unit, origin, shift }: Center): number {
  return value / unit - origin - shift;
}

/** Measures `x` from its mean, by the corrected two-pass method (Chan, Golub and LeVeque 1983). */
export function centered(x: Input, meanOfScaled: (x: Float64Array) => number): Center & Scaled {
  const { values, unit } = scaled(x);
  function subtractMean(): number {
    const mean = meanOfScaled(values);
    for (let i = 0; i < values.length; i++) values[i] -= mean;
    return mean;
  }
  // What rounding took from a large mean may be much of a small spread.
  return { values, unit, origin: subtractMean(), shift: subtractMean() };
}

/** Values measured from their mean. */
export interface Deviations extends Scaled {
  /** The mean itself, which is not scaled. */
  mean: number;
}

/** The deviations of `x` from its mean. `weights` must be scaled. */
export function deviationsOf(x: Input, weights?: Float64Array): Deviations {
  const { values, unit, origin } = centered(x, (each) => average(each, weights));
  return { values, unit, mean: origin * unit };
}

/** The third or fourth central moment, over that power of the standard deviation. */
export function standardMoment(order: 3 | 4, x: Input, frequencies?: Input): number {
  const weights = frequencies && scaled(frequencies).values;
  const { values } = deviationsOf(x, weights);
  const powers = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) powers[i] = values[i] * values[i];
  const variance = average(powers, weights);
  for (let i = 0; i < values.length; i++) powers[i] *= order === 3 ? values[i] : powers[i];
  return average(powers, weights) / variance / (order === 3 ? Math.sqrt(variance) : variance);
}
