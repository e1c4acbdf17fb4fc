// Sums of squares and products of deviations. Usually a guess at each mean is near enough to take
// them in one pass, with no copy. Where it is not, the data are `centered` first.
import type { Input } from "@ogive/core-strided";
import { type Center, centered } from "./deviations.js";

export interface CenteredSquares extends Center {
  /** Of the deviations from the mean. */
  sumOfSquares: number;
}

/** The centred sums of squares and products of `n` pairs. */
export interface Comoments {
  n: number;
  x: CenteredSquares;
  y: CenteredSquares;
  /** Of the deviations from the two means. */
  sumOfProducts: number;
}

/** Sums are taken a block at a time, so that their rounding errors grow slowly. */
const BLOCK = 1024;

/** About this many values go into the first guess at a mean. */
const PROBES = 64;

/** Two sums of squares between 1 / WIDE and WIDE can be multiplied. */
const WIDE = 1e140;

function roughMean(x: Input): number {
  const stride = Math.ceil(x.length / PROBES);
  let [sum, count] = [0, 0];
  for (let i = 0; i < x.length; i += stride, count++) {
    if (typeof x[i] !== "number") return NaN;
    sum += x[i] - x[0];
  }
  return x[0] + sum / count;
}

/** The sums of u, v, u², v² and u v over one block, where u = x − a and v = y − b. */
function blockSums(x: Input, y: Input, a: number, b: number, start: number): number[] {
  const end = Math.min(start + BLOCK, x.length);
  let sumU = 0;
  let sumV = 0;
  let sumUU = 0;
  let sumVV = 0;
  let sumUV = 0;
  for (let i = start; i < end; i++) {
    const first = x[i];
    const second = y[i];
    if (typeof first !== "number" || typeof second !== "number") return Array(5).fill(NaN);
    const u = first - a;
    const v = second - b;
    sumU += u;
    sumV += v;
    sumUU += u * u;
    sumVV += v * v;
    sumUV += u * v;
  }
  return [sumU, sumV, sumUU, sumVV, sumUV];
}

/** The same for an array that is paired with itself, in two thirds of the time. */
function ownBlockSums(x: Input, a: number, start: number): number[] {
  const end = Math.min(start + BLOCK, x.length);
  let sumU = 0;
  let sumUU = 0;
  for (let i = start; i < end; i++) {
    const value = x[i];
    const u = typeof value === "number" ? value - a : NaN;
    sumU += u;
    sumUU += u * u;
  }
  return [sumU, sumU, sumUU, sumUU, sumUU];
}

function comomentsAbout(x: Input, y: Input, a: number, b: number): Comoments {
  const n = x.length;
  const sums = [0, 0, 0, 0, 0];
  for (let start = 0; start < n; start += BLOCK) {
    const block = x === y ? ownBlockSums(x, a, start) : blockSums(x, y, a, b, start);
    block.forEach((sum, i) => (sums[i] += sum));
  }
  const [u, v, uu, vv, uv] = sums;
  return {
    n,
    x: { unit: 1, origin: a, shift: u / n, sumOfSquares: uu - (u * u) / n },
    y: { unit: 1, origin: b, shift: v / n, sumOfSquares: vv - (v * v) / n },
    sumOfProducts: uv - (u * v) / n,
  };
}

/** A mean that needs no WebAssembly, which would be much of a test's bundle. */
const plainMean = (x: Float64Array): number => x[0] + comomentsAbout(x, x, x[0], x[0]).x.shift;

/** The sums for two arrays of one length. `sumOfProducts` is NaN unless all values are finite. */
export function comomentsOf(x: Input, y: Input): Comoments {
  const guessed = comomentsAbout(x, y, roughMean(x), roughMean(y));
  // An origin more than a standard deviation from the mean would cost digits.
  const isSound = ({ shift, sumOfSquares }: CenteredSquares): boolean =>
    sumOfSquares > Math.max(x.length * shift * shift, 1 / WIDE) && sumOfSquares < WIDE;
  if (isSound(guessed.x) && isSound(guessed.y)) return guessed;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) return { ...guessed, sumOfProducts: NaN };
  }
  const { values: u, ...centerX } = centered(x, plainMean);
  const { values: v, ...centerY } = centered(y, plainMean);
  const sums = comomentsAbout(u, v, 0, 0);
  return { ...sums, x: { ...sums.x, ...centerX }, y: { ...sums.y, ...centerY } };
}
