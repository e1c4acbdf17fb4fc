// Compensated sums over an array.
import type { Input } from "@ogive/core-strided";
import { blockSum } from "./lanes.js";
import { BLOCK, LANES } from "./layout.js";
import { PlainSum, Sum } from "./sum.js";

export interface Totals {
  /** The sum of the values, or else of their squared deviations from a center. */
  sum: PlainSum;
  /** The sum of the deviations themselves. */
  drift: PlainSum;
  /** The extremes of the values, if there is no center and no value is NaN. */
  least: number;
  most: number;
}

/** With fewer values, a plain loop is faster than copying them to a block. */
const MIN_BLOCKED = 128;

/** A lane that starts from this many times its largest term stays within half of its start. */
const LEAST_START = (2 * BLOCK) / LANES;

/** A start is this many times the least, so that it still suits blocks of larger or smaller terms. */
const ROOM = 16;

/** The totals of `N` values. They are not finite if a value is, or if one is near to overflow. */
export function totalsOf(
  N: number,
  x: Input,
  stride: number,
  offset: number,
  center?: number,
): Totals {
  const [sum, drift] = [new PlainSum(), new PlainSum()];
  const blocked = N < MIN_BLOCKED ? 0 : N - (N % LANES);
  let least = Infinity;
  let most = -Infinity;
  for (let done = 0, start = 0; done < blocked; done += BLOCK) {
    const addBlock = blockSum();
    const count = Math.min(BLOCK, blocked - done);
    const first = offset + done * stride;
    const { totals, errors, drifts, extremes } = addBlock(count, x, stride, first, start, center);
    const needed = LEAST_START * Math.max(-extremes[0], extremes[1]);
    // Too large a start would leave the terms' own digits to the plain sum of the errors.
    if (start < needed || start > ROOM * ROOM * needed) {
      start = ROOM * needed;
      addBlock(count, x, stride, first, start, center);
    }
    for (let lane = 0; lane < LANES; lane++) {
      sum.add(totals[lane] - start);
      sum.add(errors[lane]);
      drift.add(drifts[lane]);
    }
    least = Math.min(least, extremes[0]);
    most = Math.max(most, extremes[1]);
  }
  for (let i = blocked; i < N; i++) {
    const value = x[offset + i * stride];
    if (center !== undefined) drift.add(value - center);
    sum.add(center === undefined ? value : (value - center) * (value - center));
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return { sum, drift, least, most };
}

/** The sum of `N` values over `divisor`, even if it overflows on the way. */
export function sumOver(divisor: number, N: number, x: Input, stride = 1, offset = 0): number {
  const { sum } = totalsOf(N, x, stride, offset);
  if (Number.isFinite(sum.total + sum.error)) return sum.over(divisor);
  // Guarding each step is slower, so it is a second pass.
  const guarded = new Sum();
  for (let i = 0; i < N; i++) guarded.add(x[offset + i * stride]);
  return guarded.over(divisor);
}

/** The sum of a whole array. */
export function sumOf(x: Input): number {
  return sumOver(1, x.length, x);
}

/** The mean of a whole array. */
export function meanOf(x: Input): number {
  return sumOver(x.length, x.length, x);
}
