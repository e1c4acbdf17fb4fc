/** Statistics that take one value at a time, for arrays and iterators alike. */

/** `Math.min`, behind a branch that spares most steps of a loop the wait for the one before. */
export function lesser(least: number, x: number): number {
  return x > least ? least : Math.min(least, x);
}

/** `Math.max`, in the manner of `lesser`. */
export function greater(most: number, x: number): number {
  return x < most ? most : Math.max(most, x);
}

export interface Accumulator {
  add(x: number): void;
  /** The statistic of the values so far. */
  value(): number;
}

/** A sum that carries its rounding errors along (Neumaier 1974). */
export class Sum implements Accumulator {
  private total = 0;
  private error = 0;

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
}

/** Fewer than 2⁶³ values below this cannot overflow their sum. */
const HUGE = 2 ** 960;

/** A compensated mean. Huge values are summed on a scale of their own, so it cannot overflow. */
export class Mean implements Accumulator {
  private count = 0;
  private readonly usual = new Sum();
  private readonly huge = new Sum();

  add(x: number): void {
    this.count++;
    if (Math.abs(x) < HUGE) this.usual.add(x);
    else this.huge.add(x / HUGE);
  }

  value(): number {
    return this.usual.value() / this.count + (this.huge.value() / this.count) * HUGE;
  }
}

/**
 * A variance with the divisor n − `correction`, by Welford's update (1962). Values are measured
 * from the first, so that a large common part costs no digits (Chan, Golub and LeVeque 1983).
 */
export class Variance implements Accumulator {
  private count = 0;
  private origin = 0;
  private mean = 0;
  private readonly sum = new Sum();
  private readonly squares = new Sum();

  constructor(private readonly correction: number) {
    if (typeof correction !== "number") {
      throw new TypeError(`correction must be a number, not ${typeof correction}`);
    }
  }

  add(x: number): void {
    if (this.count++ === 0) this.origin = x;
    const shifted = x - this.origin;
    const before = this.mean;
    this.sum.add(shifted);
    this.mean = this.sum.value() / this.count;
    this.squares.add((shifted - before) * (shifted - this.mean));
  }

  value(): number {
    const divisor = this.count - this.correction;
    return this.count > 0 && divisor > 0 ? this.squares.value() / divisor : NaN;
  }
}
