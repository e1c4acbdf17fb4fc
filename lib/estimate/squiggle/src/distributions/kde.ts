// A density estimate from samples. Its kernels are triangles between sample quantiles, so each is as
// wide as the samples near it are sparse, and none reaches past the outermost sample. Several sets of
// quantiles are averaged, as in Scott's averaged shifted histogram (1985).
import { invnorm } from "@ogive/special-invnorm/formula";
import { normcdf } from "@ogive/special-normcdf/formula";
import { Curve, sumOf } from "./curve.js";
import { type Point, Shape } from "./shape.js";

const SHIFTS = 8;
const FEWEST = 5;

/** The most distinct values that are taken for a discrete distribution, however rare each is. */
const MAX_DISCRETE = 200;

/** Whether the samples between two ranks are too uneven for one straight line, as across a gap. */
function isUneven(sorted: Float64Array, from: number, to: number): boolean {
  const [count, width] = [to - from, sorted[to] - sorted[from]];
  return [0.25, 0.5, 0.75].some((share) => {
    const along = (sorted[from + Math.round(share * count)] - sorted[from]) / width;
    return Math.abs(along - share) > 0.05 + 1.2 / Math.sqrt(count);
  });
}

/** The kernels' peaks: samples evenly spaced in their normal scores, and more where that is too few. */
function knotsOf(sorted: Float64Array, shift: number): number[] {
  const last = sorted.length - 1;
  const knots = [sorted[0]];
  function advance(from: number, to: number): number {
    if (to - from > 3 && isUneven(sorted, from, to)) {
      return advance(advance(from, (from + to) >> 1), to);
    }
    if (sorted[to] > knots[knots.length - 1]) knots.push(sorted[to]);
    return to;
  }
  const step = 2 * sorted.length ** -0.2;
  const reach = -invnorm(Math.min(4 / sorted.length, 0.3));
  let rank = 0;
  for (let z = shift * step - reach; z < reach; z += step) {
    rank = advance(rank, Math.round(last * normcdf(z)));
  }
  advance(rank, last);
  return knots;
}

/** Each sample gives its weight to the knots on either side, more to the nearer. */
function triangles(sorted: Float64Array, xs: number[], weight: number): Curve {
  const masses = xs.map(() => 0);
  let i = 0;
  for (let j = 0; j < sorted.length; j++) {
    const x = sorted[j];
    while (x > xs[i + 1]) i++;
    const share = (x - xs[i]) / (xs[i + 1] - xs[i]);
    masses[i] += 1 - share;
    masses[i + 1] += share;
  }
  const widthAt = (j: number): number => ((xs[j + 1] ?? xs[j]) - (xs[j - 1] ?? xs[j])) / 2;
  return new Curve(
    xs,
    masses.map((mass, j) => (weight * mass) / widthAt(j)),
  );
}

function smooth(sorted: Float64Array, weight: number): Curve {
  const shifted = (_: unknown, i: number): Curve =>
    triangles(sorted, knotsOf(sorted, i / SHIFTS), weight / SHIFTS);
  return sumOf(Array.from({ length: SHIFTS }, shifted));
}

/** Calls `visit` for each run of equal values. */
function eachRun(sorted: Float64Array, visit: (x: number, count: number) => void): void {
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    while (sorted[to] === sorted[from]) to++;
    visit(sorted[from], to - from);
  }
}

/** The shape of some samples, which it sorts. Values that repeat often become point masses. */
export function estimateShape(samples: Float64Array): Shape {
  const total = samples.length;
  const often = Math.max(2, total / 500);
  const points: Point[] = [];
  const rest = new Float64Array(total);
  let [length, distinct] = [0, 0];
  eachRun(samples.sort(), (x, count) => {
    if (count >= often || !Number.isFinite(x)) points.push([x, count / total]);
    else {
      rest.fill(x, length, (length += count));
      distinct++;
    }
  });
  const sorted = rest.subarray(0, length);
  if (distinct >= FEWEST && distinct > Math.min(length / 2, MAX_DISCRETE)) {
    return new Shape(smooth(sorted, 1 / total), points);
  }
  eachRun(sorted, (x, count) => points.push([x, count / total]));
  return new Shape(new Curve(), points);
}
