import { CompensatedSum } from "@ogive/core-accumulate";
import { type CenteredSquares, comomentsOf } from "@ogive/core-accumulate/comoments";
import type { Input } from "@ogive/core-strided";
import { magnified } from "./magnify.js";
import { checkFinite, checkLength } from "./sample.js";
import { sumBy } from "./sum.js";

/** All that a test of means or variances needs of a sample. One value has a spread of 0. */
export interface Summary extends CenteredSquares {
  /** What an error or a report calls the sample. */
  name: string;
  n: number;
  mean: number;
  variance: number;
  /** In range even where `variance` is not. */
  stdev: number;
}

/** Means and spreads below this can be added and subtracted. */
const LARGEST = 1e307;

/** Checks the sample called `name`, which needs `least` values, and summarizes it. */
export function summaryOf(name: string, x: Input, least: number): Summary {
  checkLength(name, x, least);
  const { x: center, sumOfProducts } = comomentsOf(x, x);
  if (Number.isNaN(sumOfProducts)) checkFinite(name, x);
  const { unit, origin, shift, sumOfSquares } = center;
  const scaled = sumOfSquares / Math.max(x.length - 1, 1);
  const [mean, stdev] = [(origin + shift) * unit, Math.sqrt(scaled) * unit];
  if (Math.abs(mean) + stdev > LARGEST) {
    throw new RangeError(`${name} has values beyond ${LARGEST}`);
  }
  return { ...center, name, n: x.length, mean, variance: scaled * unit * unit, stdev };
}

/** Summaries whose means and spreads are all `scale` times the true ones. */
export interface Summaries {
  samples: Summary[];
  scale: number;
}

/** Summarizes samples once they are `magnified`, together with some `constants` in their unit. */
export function summariesOf(
  given: { name: string; values: Input }[],
  least: number,
  ...constants: number[]
): Summaries {
  const { samples, scale } = magnified(given, ...constants);
  return { samples: samples.map(({ name, values }) => summaryOf(name, values, least)), scale };
}

/** The mean less `value`. A large common part costs no digits. */
export function meanAbove({ unit, origin, shift }: Summary, value: number): number {
  return origin * unit - value + shift * unit;
}

/** The mean of `a`, less that of `b` and less `offset`, in the same manner. */
export function meanGap(a: Summary, b: Summary, offset = 0): number {
  const sum = new CompensatedSum();
  for (const part of [a.origin, a.shift]) sum.add(part * a.unit);
  for (const part of [b.origin, b.shift]) sum.add(-part * b.unit);
  sum.add(-offset);
  return sum.value();
}

/** Throws unless some sample varies by more than the rounding of its values. */
export function checkVaries(name: string, samples: Summary[]): void {
  const varies = ({ n, origin, sumOfSquares }: Summary): boolean =>
    sumOfSquares > (n - 1) * (4 * Number.EPSILON * origin) ** 2;
  if (samples.some(varies)) return;
  const fault = samples.every(({ n }) => n === 1) ? "has too few values" : "is constant";
  throw new RangeError(`${name} ${fault}, so the test has no spread to go by`);
}

/** Throws unless each sample varies. */
export function checkEachVaries(samples: Summary[]): void {
  for (const sample of samples) checkVaries(sample.name, [sample]);
}

/** The standard deviation that samples have in common, and its degrees of freedom. */
export function pooled(samples: Summary[]): { stdev: number; df: number } {
  const df = sumBy(samples, ({ n }) => n - 1);
  const widest = samples.reduce((most, { stdev }) => Math.max(most, stdev), 0);
  const squares = sumBy(samples, ({ n, stdev }) => (n - 1) * (stdev / widest) ** 2);
  return { stdev: widest * Math.sqrt(squares / df), df };
}
