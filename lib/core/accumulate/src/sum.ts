// Compensated sums: each rounding error is found exactly, and the errors are summed apart.

/** The upper 26 bits of `x`. */
export function headOf(x: number): number {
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

/** What rounding takes from a + b, by Knuth's two-sum. */
export function sumError(a: number, b: number): number {
  const part = a + b - a;
  return a - (a + b - part) + (b - part);
}

/** total + error, where an error that is not finite only says that the total is not. */
export function corrected(total: number, error: number): number {
  return Number.isFinite(error) ? total + error : total;
}

/**
 * (total + error) / (divisor + more), rounded once, so that the mean of equal values is that value.
 */
export function quotient(total: number, error: number, divisor: number, more = 0): number {
  const near = corrected(total, error) / divisor;
  const rest = total - near * divisor + error - productError(near, divisor);
  return Number.isFinite(rest) ? near + (rest - near * more) / divisor : near;
}

/** A sum that carries its rounding errors along (Neumaier 1974). */
export class CompensatedSum {
  total = 0;
  error = 0;

  add(x: number): void {
    this.error += sumError(this.total, x);
    this.total += x;
  }

  value(): number {
    return corrected(this.total, this.error);
  }

  /** The sum over `divisor + more`, rounded once. */
  over(divisor: number, more = 0): number {
    return quotient(this.total, this.error, divisor, more);
  }

  /** Divides the sum so far by a power of two. */
  divide(power: number): this {
    this.total /= power;
    this.error /= power;
    return this;
  }
}
