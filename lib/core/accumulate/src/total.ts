// A compensated sum that may pass beyond the greatest double, and come back.
import { corrected, quotient, sumError } from "./sum.js";

/** Whole multiples of this are counted apart, so that what is left cannot overflow. */
const HUGE = 2 ** 1000;

/** More than any count of values. A sum over this is in range. */
const ROOM = 2 ** 64;

/** The sum of `count` values is huge · HUGE + rest + error. */
export interface Total {
  count: number;
  huge: number;
  rest: number;
  error: number;
}

export const emptyTotal = (): Total => ({ count: 0, huge: 0, rest: 0, error: 0 });

/** Adds `x`, which is the sum of `count` values. */
export function addToTotal(total: Total, x: number, count = 1): void {
  if (Math.abs(total.rest + x) >= HUGE && Number.isFinite(total.rest) && Number.isFinite(x)) {
    total.huge += Math.trunc(total.rest / HUGE) + Math.trunc(x / HUGE);
    total.rest %= HUGE;
    x %= HUGE;
  }
  total.error += sumError(total.rest, x);
  total.rest += x;
  total.count += count;
}

export function mergeTotals(total: Total, other: Total): void {
  addToTotal(total, other.rest, other.count);
  total.huge += other.huge;
  total.error += other.error;
}

/** The sum over `divisor`, even if the sum itself would overflow. */
export function totalOver({ huge, rest, error }: Total, divisor: number): number {
  if (huge !== 0 && Number.isFinite(rest)) {
    const [high, low] = [huge * (HUGE / ROOM), rest / ROOM];
    return quotient(high + low, sumError(high, low) + error / ROOM, divisor) * ROOM;
  }
  return divisor === 1 ? corrected(rest, error) : quotient(rest, error, divisor);
}
