// Means and sums of squares that keep their digits, usually in one pass. Values are measured from
// an origin near their mean (Chan, Golub and LeVeque 1983).
import type { Input } from "@ogive/core-strided";

/** The moments of a sample, in a `unit` that keeps its squares in range. */
export interface Axis {
  unit: number;
  /** The mean is origin + shift. The pair holds more digits than one double could. */
  origin: number;
  shift: number;
  /** The sum of the squared deviations from the mean. */
  squares: number;
}

export interface Moments {
  n: number;
  x: Axis;
  y: Axis;
  /** The sum of the products of the deviations. */
  products: number;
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

function momentsAbout(x: Input, y: Input, a: number, b: number): Moments {
  const n = x.length;
  const sums = [0, 0, 0, 0, 0];
  for (let start = 0; start < n; start += BLOCK) {
    const block = x === y ? ownBlockSums(x, a, start) : blockSums(x, y, a, b, start);
    block.forEach((sum, i) => (sums[i] += sum));
  }
  const [u, v, uu, vv, uv] = sums;
  return {
    n,
    x: { unit: 1, origin: a, shift: u / n, squares: uu - (u * u) / n },
    y: { unit: 1, origin: b, shift: v / n, squares: vv - (v * v) / n },
    products: uv - (u * v) / n,
  };
}

function unscaledMoments(x: Input, y: Input): Moments {
  const first = momentsAbout(x, y, roughMean(x), roughMean(y));
  // An origin more than a standard deviation from the mean would cost digits.
  const isFar = ({ shift, squares }: Axis): boolean => x.length * shift * shift > squares;
  if (!isFar(first.x) && !isFar(first.y)) return first;
  return momentsAbout(x, y, first.x.origin + first.x.shift, first.y.origin + first.y.shift);
}

/** A power of two near the size of the largest value. NaN unless all are finite numbers. */
function unitOf(x: Input): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i])) return NaN;
    largest = Math.max(largest, Math.abs(x[i]));
  }
  return 2 ** Math.max(Math.floor(Math.log2(largest)) - 1, -1022);
}

/** The moments of two arrays of one length. `products` is NaN unless all values are finite. */
export function momentsOf(x: Input, y: Input): Moments {
  const plain = unscaledMoments(x, y);
  if ([plain.x, plain.y].every(({ squares }) => squares > 1 / WIDE && squares < WIDE)) return plain;
  const [unitX, unitY] = [unitOf(x), unitOf(y)];
  if (Number.isNaN(unitX + unitY)) return { ...plain, products: NaN };
  const scaled = unscaledMoments(
    new Float64Array(x).map((value) => value / unitX),
    new Float64Array(y).map((value) => value / unitY),
  );
  [scaled.x.unit, scaled.y.unit] = [unitX, unitY];
  return scaled;
}

/** How far a value lies above the mean, in the axis's unit. */
export function deviationOf(value: number, { unit, origin, shift }: Axis): number {
  return value / unit - origin - shift;
}
