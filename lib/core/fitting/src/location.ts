// What families with a location and a scale share. They work on distances from a point among the
// data, so that neither a large common part nor the unit costs any digits.
import { deviationsOf } from "@ogive/core-accumulate/deviations";
import { meanOf } from "@ogive/core-accumulate/totals";
import { quantileOf } from "@ogive/core-order";
import type { Data } from "./data.js";

export type LocationScale = [location: number, scale: number];

/** `x.map(f)`, which engines run several times slower than this loop. */
export function mapped(x: Float64Array, f: (value: number, i: number) => number): Float64Array {
  const y = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) y[i] = f(x[i], i);
  return y;
}

/** A unit in which no value is above 1 in size. */
export function largestMagnitude({ least, most }: Data): number {
  return Math.max(-least, most);
}

/** (x − origin) / unit, even where the difference overflows. */
export function standardized(x: Float64Array, origin: number, unit: number): Float64Array {
  const z = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const distance = x[i] - origin;
    z[i] = Number.isFinite(distance) ? distance / unit : x[i] / unit - origin / unit;
  }
  return z;
}

/** The location and scale of `standardized` values, as those of the values themselves. */
export function unstandardized(
  [location, scale]: LocationScale,
  origin: number,
  unit: number,
): LocationScale {
  const shift = location * unit;
  return [
    Number.isFinite(shift) ? origin + shift : (origin / unit + location) * unit,
    scale * unit,
  ];
}

export function medianOf(x: Float64Array): number {
  return quantileOf(x.length, x, 1, 0, 0.5, 7);
}

export function rootMeanSquare(x: Float64Array): number {
  return Math.sqrt(meanOf(mapped(x, (value) => value * value)));
}

/** The normal fit: the mean, and the standard deviation with the divisor n. */
export function normalOf({ x }: Data): LocationScale {
  const { values, unit, mean } = deviationsOf(x);
  return [mean, rootMeanSquare(values) * unit];
}

/** The Laplace fit: the median, and the mean distance from it. */
export function laplaceOf(data: Data): LocationScale {
  const [median, unit] = [medianOf(data.x), largestMagnitude(data)];
  return [median, meanOf(mapped(standardized(data.x, median, unit), Math.abs)) * unit];
}
