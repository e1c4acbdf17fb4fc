import type { Accumulator } from "./accumulator.js";

/** The upper 26 bits of `x`. */
function headOf(x: number): number {
  const spread = x * (2 ** 27 + 1);
  return spread - (spread - x);
}

/** What rounding takes from a · b (Dekker 1971). It is NaN for a factor above about 1e300. */
export function productError(a: number, b: number): number {
  const headA = headOf(a);
  const headB = headOf(b);
  const restB = b - headB;
  return headA * headB - a * b + headA * restB + (a - headA) * headB + (a - headA) * restB;
}

/** A sum that carries its rounding errors along (Neumaier 1974). */
export class PlainSum implements Accumulator {
  total = 0;
  error = 0;

  add(x: number): void {
    // Knuth's two-sum finds the error without asking which term is larger.
    const total = this.total + x;
    const part = total - this.total;
    this.error += this.total - (total - part) + (x - part);
    this.total = total;
  }

  value(): number {
    return Number.isFinite(this.error) ? this.total + this.error : this.total;
  }

  /** The sum over `divisor + more`, rounded once, so that the mean of equal values is that value. */
  over(divisor: number, more = 0): number {
    const near = this.value() / divisor;
    const rest = this.total - near * divisor + this.error - productError(near, divisor);
    return Number.isFinite(rest) ? near + (rest - near * more) / divisor : near;
  }

  /** Divides the sum so far by a power of two. */
  divide(power: number): this {
    this.total /= power;
    this.error /= power;
    return this;
  }
}

/** Whole multiples of this are counted apart, so that what is left cannot overflow. */
const HUGE = 2 ** 1000;

/** More than any count of values. A sum over this is in range. */
const ROOM = 2 ** 64;

/** A compensated sum that may pass beyond the greatest double, and come back. */
export class Sum implements Accumulator {
  private readonly rest = new PlainSum();
  private hugeCount = 0;

  add(x: number): void {
    const { rest } = this;
    if (Math.abs(rest.total + x) >= HUGE && Number.isFinite(rest.total) && Number.isFinite(x)) {
      this.hugeCount += Math.trunc(rest.total / HUGE) + Math.trunc(x / HUGE);
      rest.total %= HUGE;
      x %= HUGE;
    }
    rest.add(x);
  }

  value(): number {
    return this.hugeCount === 0 ? this.rest.value() : this.over(1);
  }

  /** The sum over `divisor`, even if the sum itself would overflow. */
  over(divisor: number): number {
    const { total, error } = this.rest;
    if (this.hugeCount === 0 || !Number.isFinite(total)) return this.rest.value() / divisor;
    return ((this.hugeCount * (HUGE / ROOM) + total / ROOM + error / ROOM) / divisor) * ROOM;
  }
}

/** A compensated mean. */
export class Mean implements Accumulator {
  private count = 0;
  private readonly sum = new Sum();

  add(x: number): void {
    this.count++;
    this.sum.add(x);
  }

  value(): number {
    return this.sum.over(this.count);
  }
}
