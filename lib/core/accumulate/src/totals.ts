// Compensated sums over an array.
import { isTyped } from "@ogive/core-data";
import type { Input } from "@ogive/core-strided";
import { type BlockSum, blockSum } from "./lanes.js";
import { BLOCK, LANES } from "./layout.js";
import { CompensatedSum, quotient, sumError } from "./sum.js";
import { addToTotal, emptyTotal, totalOver } from "./total.js";

export interface Totals {
  /** The sum of the values, or else of their squared deviations from a center. */
  sum: CompensatedSum;
  /** The sum of the deviations themselves, if there is a center. */
  drift: CompensatedSum;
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

const isBlocked = (count: number): boolean => count >= MIN_BLOCKED && blockSum() !== null;

/**
 * The values of a walk as one typed array, if they are worth summing in blocks. A plain array is
 * not: its getters may call the library, which shares the blocks' memory.
 */
export function contiguous(
  N: number,
  x: Input,
  stride: number,
  offset: number,
): Float64Array | undefined {
  return stride === 1 && isTyped(x) && isBlocked(N) ? x.subarray(offset, offset + N) : undefined;
}

/** The totals of an array. They are not finite if a value is, or if one is near to overflow. */
export function totalsOf(x: Float64Array, center?: number): Totals {
  const [sum, drift] = [new CompensatedSum(), new CompensatedSum()];
  const termOf = (value: number): number =>
    center === undefined ? value : (value - center) * (value - center);
  const blocked = isBlocked(x.length) ? x.length - (x.length % LANES) : 0;
  let least = Infinity;
  let most = -Infinity;
  // The first two terms usually tell the size of all.
  let start = ROOM * LEAST_START * (Math.abs(termOf(x[0])) + Math.abs(termOf(x[1])));
  for (let done = 0; done < blocked; done += BLOCK) {
    const addBlock = blockSum() as BlockSum;
    const block = x.subarray(done, Math.min(done + BLOCK, blocked));
    const { totals, errors, drifts, extremes } = addBlock(block, start, center);
    const needed = LEAST_START * Math.max(-extremes[0], extremes[1]);
    // Too large a start would leave the terms' own digits to the plain sum of the errors.
    if (start < needed || start > ROOM * ROOM * needed)
      addBlock(block, (start = ROOM * needed), center);
    for (let lane = 0; lane < LANES; lane++) {
      sum.add(totals[lane] - start);
      sum.add(errors[lane]);
      drift.add(drifts[lane]);
    }
    least = Math.min(least, extremes[0]);
    most = Math.max(most, extremes[1]);
  }
  for (let i = blocked; i < x.length; i++) {
    drift.add(x[i] - (center ?? 0));
    sum.add(termOf(x[i]));
    least = Math.min(least, x[i]);
    most = Math.max(most, x[i]);
  }
  return { sum, drift, least, most };
}

/** The sum of `N` values over `divisor`, even if it overflows on the way. A non-number is NaN. */
export function sumOver(divisor: number, N: number, x: Input, stride = 1, offset = 0): number {
  let total = 0;
  let error = 0;
  const values = contiguous(N, x, stride, offset);
  if (values) ({ total, error } = totalsOf(values).sum);
  else {
    for (let i = 0, at = offset; i < N; i++, at += stride) {
      const value = x[at];
      if (typeof value !== "number") return NaN;
      error += sumError(total, value);
      total += value;
    }
  }
  if (!Number.isFinite(total + error)) return guardedSumOver(divisor, N, x, stride, offset);
  return divisor === 1 ? total + error : quotient(total, error, divisor);
}

/** Guarding each step against overflow is slower, so it is a second pass. */
function guardedSumOver(
  divisor: number,
  N: number,
  x: Input,
  stride: number,
  offset: number,
): number {
  const total = emptyTotal();
  for (let i = 0; i < N; i++) addToTotal(total, x[offset + i * stride]);
  return totalOver(total, divisor);
}

/** The sum of a whole array. */
export function sumOf(x: Input): number {
  return sumOver(1, x.length, x);
}

/** The mean of a whole array. */
export function meanOf(x: Input): number {
  return sumOver(x.length, x.length, x);
}
