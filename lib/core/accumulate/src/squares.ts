// The sum of squared deviations from the mean, by the corrected two-pass formula (Chan, Golub and
// LeVeque 1983). It holds for any center, so a good guess saves the first pass.
import type { Input } from "@ogive/core-strided";
import { sumError } from "./sum.js";
import { isBlocked, sumOver, totalsOf } from "./totals.js";

/** About this many values, evenly spaced, give a first guess at the mean. */
const PROBES = 64;

/** It is NaN for a non-number, and it may overflow or underflow. */
export function squaresOf(N: number, x: Input, stride: number, offset: number): number {
  const step = Math.ceil(N / PROBES);
  const probes = Math.ceil(N / step);
  let center = sumOver(probes, probes, x, step * stride, offset);
  for (let isGuess = true; ; isGuess = false) {
    let total = 0;
    let error = 0;
    let drift = 0;
    if (isBlocked(N, x)) {
      const totals = totalsOf(N, x, stride, offset, center);
      [total, error, drift] = [totals.sum.total, totals.sum.error, totals.drift.value()];
    } else {
      for (let i = 0, at = offset; i < N; i++, at += stride) {
        const value = x[at];
        if (typeof value !== "number") return NaN;
        const deviation = value - center;
        drift += deviation;
        error += sumError(total, deviation * deviation);
        total += deviation * deviation;
      }
    }
    const excess = (drift / N) * drift;
    if (!(isGuess && excess > total / 64)) return total + (error - excess);
    center += drift / N;
  }
}
