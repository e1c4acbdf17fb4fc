// Hyndman and Fan's (1996) nine definitions of a sample quantile.
import { clamp, interpolate, isProbability } from "@ogive/core-domain";
import type { Input } from "@ogive/core-strided";
import { select, selectAll } from "./select.js";
import { inverted, WeightedOrder } from "./weighted.js";

/** For each method from 1, the fractional index of the quantile among `n` sorted values. */
export const METHODS: ((n: number, p: number) => number)[] = [
  (n, p) => Math.ceil(n * p) - 1,
  (n, p) => (Math.ceil(n * p) - 1 + Math.floor(n * p)) / 2,
  (n, p) => Math.round(n * p) - ((n * p) % 2 === 0.5 ? 2 : 1),
  (n, p) => n * p - 1,
  (n, p) => n * p - 1 / 2,
  (n, p) => (n + 1) * p - 1,
  (n, p) => (n - 1) * p,
  (n, p) => n * p + (p - 2) / 3,
  (n, p) => n * p + p / 4 - 5 / 8,
];

function indexFor(n: number, p: number, method: number): number {
  return isProbability(p) ? clamp(METHODS[method - 1](n, p), 0, n - 1) : NaN;
}

/** Values that can be asked for by their rank, from 0. */
export interface Ranked {
  size: number;
  at(rank: number): number;
}

/** The quantile at `p`, by a `method` from 1 to 9. */
export function quantileIn(values: Ranked, p: number, method: number): number {
  const index = indexFor(values.size, p, method);
  if (!(index >= 0)) return NaN;
  return interpolate(values.at(Math.floor(index)), values.at(Math.ceil(index)), index % 1);
}

/** Copies `N` values to `copy`, and says whether all are numbers other than NaN. */
function gather(N: number, x: Input, stride: number, offset: number, copy: Float64Array): boolean {
  for (let i = 0, at = offset; i < N; i++, at += stride) {
    const value = x[at];
    if (typeof value !== "number" || Number.isNaN(value)) return false;
    copy[i] = value;
  }
  return true;
}

/** Making a short array takes longer than selecting in it, so one is kept. */
const SPARE_LENGTH = 2048;
let spare: Float64Array | undefined;

/** One quantile of `N` values, at least one. It is NaN if any is not a number. */
export function quantileOf(
  N: number,
  x: Input,
  stride: number,
  offset: number,
  p: number,
  method: number,
): number {
  const copy = N > SPARE_LENGTH ? new Float64Array(N) : (spare ?? new Float64Array(SPARE_LENGTH));
  // A getter of x may come here too.
  if (copy === spare) spare = undefined;
  const index = gather(N, x, stride, offset, copy) ? indexFor(N, p, method) : NaN;
  if (N <= SPARE_LENGTH) spare = copy;
  if (Number.isNaN(index)) return NaN;
  const rank = Math.floor(index) | 0;
  select(copy, 0, N, rank);
  if (rank === index) return copy[rank];
  select(copy, rank + 1, N, rank + 1);
  return interpolate(copy[rank], copy[rank + 1], index - rank);
}

/** A quantile for each of `p`. */
export function quantilesOf(x: Input, p: number[], method: number, weights?: Input): number[] {
  const copy = new Float64Array(x.length);
  if (x.length === 0 || !gather(x.length, x, 1, 0, copy)) return p.map(() => NaN);
  if (weights) return weightedQuantilesOf(copy, weights, p, method);
  const indices = p.map((each) => indexFor(x.length, each, method)).filter((index) => index >= 0);
  const ranks = new Set([...indices.map(Math.floor), ...indices.map(Math.ceil)]);
  selectAll(
    copy,
    0,
    x.length,
    [...ranks].sort((a, b) => a - b),
  );
  return p.map((each) => quantileIn({ size: x.length, at: (rank) => copy[rank] }, each, method));
}

function weightedQuantilesOf(
  x: Float64Array,
  weights: Input,
  p: number[],
  method: number,
): number[] {
  const weighted = new WeightedOrder(x, weights);
  const fraction = Array.from(weights).find((weight) => !Number.isInteger(weight));
  if (!fraction) {
    const repeated: Ranked = {
      size: weighted.total,
      at: (rank) => (rank === weighted.total - 1 ? weighted.greatest : weighted.above(rank)),
    };
    return p.map((each) => quantileIn(repeated, each, method));
  }
  if (method > 2) {
    throw new RangeError(
      `method ${method} needs whole weights, not ${fraction}. Methods 1 and 2 take any weights`,
    );
  }
  return p.map((each) => (isProbability(each) ? inverted(weighted, each, method) : NaN));
}
