// The mean and the squared deviations of values that come in parts, by the pairwise update of
// Chan, Golub and LeVeque (1983).
import { sumError } from "./sum.js";
import { unitFor } from "./unit.js";

/** The count, the mean and the squared deviations of some values. */
export interface Spread {
  /** The number of values, or their total weight. */
  count: number;
  /** One of the values. Measured from it, a large common part costs no digits. */
  origin: number;
  /** A power of two that keeps the squares in range, or 0 while all values are equal. */
  unit: number;
  /** The mean less the origin, in that unit. */
  shift: number;
  /** The sum of squared deviations from the mean, in that unit, and its rounding error. */
  squares: number;
  error: number;
}

/** The spread of one value with the weight `count`. It is NaN if the value is not finite. */
export function spreadAt(x: number, count: number): Spread {
  return { count, origin: x, unit: 0, shift: 0, squares: Number.isFinite(x) ? 0 : NaN, error: 0 };
}

export const emptySpread = (): Spread => spreadAt(0, 0);

/** Merges `b` into `a`. It returns how far b's mean lay above a's, in the unit that `a` now has. */
export function mergeSpreads(a: Spread, b: Spread): number {
  const { count: m } = a;
  const { count: n } = b;
  if (n === 0) return 0;
  const step = m === 0 ? 0 : b.origin - a.origin;
  const size = Math.abs(step) + a.unit * Math.sqrt(a.squares) + b.unit * Math.sqrt(b.squares);
  const unit = unitFor(size);
  const scaleA = a.unit / unit;
  const scaleB = b.unit / unit;
  const origins = Number.isFinite(step) ? step / unit : b.origin / unit - a.origin / unit;
  const gap = origins + (b.shift * scaleB - a.shift * scaleA);
  const kept = a.squares * scaleA * scaleA;
  const added = b.squares * scaleB * scaleB + (gap * gap * m * n) / (m + n);
  a.count = m + n;
  a.origin = b.origin;
  a.unit = size && unit;
  a.shift = b.shift * scaleB - (gap * m) / (m + n);
  a.squares = kept + added;
  a.error = a.error * scaleA * scaleA + b.error * scaleB * scaleB + sumError(kept, added);
  return gap;
}

/** Multiplies the weight of every value by `factor`. */
export function fade(spread: Spread, factor: number): void {
  spread.count *= factor;
  spread.squares *= factor;
  spread.error *= factor;
}

/** The variance with the divisor count − `correction`, or its root, which may be in range alone. */
export function varianceIn(spread: Spread, correction: number, isRoot: boolean): number {
  const { count, unit, squares, error } = spread;
  if (!(count > 0 && count > correction)) return NaN;
  const scaled = (squares + error) / (count - correction);
  return isRoot ? Math.sqrt(scaled) * unit : scaled * unit * unit;
}

export function checkCorrection(correction: number): void {
  if (typeof correction !== "number") {
    throw new TypeError(`correction must be a number, not ${typeof correction}`);
  }
}
