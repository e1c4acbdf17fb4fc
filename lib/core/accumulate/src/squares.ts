// The sum of squared deviations from the mean, by the corrected two-pass formula (Chan, Golub and
// LeVeque 1983). It holds for any center, so a good guess saves the first pass.
import type { Input } from "@ogive/core-strided";
import { numberAt } from "@ogive/core-strided/numbers";
import { contiguous, totalsOf } from "./totals.js";

/** The mean of so many values, evenly spaced, is the guess. */
const PROBES = 16;

function guessedMean(N: number, x: Input, stride: number, offset: number): number {
  const step = N > PROBES ? ((N / PROBES) | 0) * stride : stride;
  const count = Math.min(N, PROBES);
  const first = numberAt(x, offset);
  let sum = 0;
  for (let i = 1; i < count; i++) sum += numberAt(x, offset + i * step) - first;
  return first + sum / count;
}

/** It is NaN for a non-number, and it may overflow or underflow. */
export function squaresOf(N: number, x: Input, stride: number, offset: number): number {
  const values = contiguous(N, x, stride, offset);
  for (let center = guessedMean(N, x, stride, offset), isGuess = true; ; isGuess = false) {
    let total = 0;
    let error = 0;
    let drift = 0;
    if (values) {
      const totals = totalsOf(values, center);
      ({ total, error } = totals.sum);
      drift = totals.drift.value();
    } else {
      // The drift is summed in parts, so that its rounding errors grow slowly.
      for (let i = 0, at = offset, part = 0; i < N; i++, at += stride) {
        const value = x[at];
        if (typeof value !== "number") return NaN;
        const deviation = value - center;
        const next = total + deviation * deviation;
        // This is the whole error unless the term is above the total, which then doubles.
        error += deviation * deviation - (next - total);
        total = next;
        part += deviation;
        if (i % 256 === 255 || i === N - 1) {
          drift += part;
          part = 0;
        }
      }
    }
    const excess = (drift * drift) / N;
    if (!(isGuess && excess > total / 4)) return total + (error - excess);
    center += drift / N;
  }
}
