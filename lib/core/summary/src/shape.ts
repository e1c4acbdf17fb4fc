// The third and fourth central moments, by Pébay's (2008) pairwise update.
import { emptySpread, mergeSpreads, type Spread, spreadAt } from "@ogive/core-accumulate/spread";
import type { Fold } from "./summary.js";

export interface Shape {
  spread: Spread;
  /** The sums of the third and the fourth powers of the deviations, in the spread's unit. */
  cubes: number;
  fourths: number;
}

function merge(a: Shape, b: Shape): void {
  const { count: m, unit, squares } = a.spread;
  const { count: n } = b.spread;
  if (n === 0) return;
  const step = mergeSpreads(a.spread, b.spread) / (m + n);
  const r = unit && unit / a.spread.unit;
  const s = b.spread.unit && b.spread.unit / a.spread.unit;
  const [a2, a3, a4] = [squares * r * r, a.cubes * r * r * r, a.fourths * r * r * r * r];
  const [b2, b3, b4] = [b.spread.squares * s * s, b.cubes * s * s * s, b.fourths * s * s * s * s];
  const between = step * step * m * n * (m + n);
  a.cubes = a3 + b3 + step * (between * (m - n) + 3 * (m * b2 - n * a2));
  const even = between * (m * m - m * n + n * n) + 6 * (m * m * b2 + n * n * a2);
  a.fourths = a4 + b4 + step * (step * even + 4 * (m * b3 - n * a3));
}

export const SHAPE: Fold<Shape> = {
  empty: () => ({ spread: emptySpread(), cubes: 0, fourths: 0 }),
  add: (shape, x) => merge(shape, { spread: spreadAt(x, 1), cubes: 0, fourths: 0 }),
  merge,
};
