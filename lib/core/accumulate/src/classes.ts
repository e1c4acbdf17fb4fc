// Totals and spreads as objects that take one value at a time.
import { checkCorrection, emptySpread, mergeSpreads, spreadAt, varianceIn } from "./spread.js";
import { addToTotal, emptyTotal, totalOver } from "./total.js";

/** A statistic that takes one value at a time. */
export interface Accumulator {
  add(x: number): void;
  /** The statistic of the values so far. */
  value(): number;
}

/** A compensated sum that may pass beyond the greatest double, and come back. */
export class Sum implements Accumulator {
  protected readonly total = emptyTotal();

  add(x: number): void {
    addToTotal(this.total, x);
  }

  value(): number {
    return this.over(1);
  }

  /** The sum over `divisor`, even if the sum itself would overflow. */
  over(divisor: number): number {
    return totalOver(this.total, divisor);
  }
}

/** A compensated mean. */
export class Mean extends Sum {
  override value(): number {
    return this.over(this.total.count);
  }
}

/** A variance with the divisor n − `correction`, whose squares neither overflow nor underflow. */
export class Variance implements Accumulator {
  private readonly spread = emptySpread();

  constructor(private readonly correction: number) {
    checkCorrection(correction);
  }

  add(x: number): void {
    mergeSpreads(this.spread, spreadAt(x, 1));
  }

  value(): number {
    return varianceIn(this.spread, this.correction, false);
  }

  /** The root of the variance, even where the variance itself overflows or underflows. */
  stdev(): number {
    return varianceIn(this.spread, this.correction, true);
  }

  /** Divides the values so far by a power of two. */
  divide(power: number): void {
    this.spread.origin /= power;
    this.spread.unit /= power;
  }
}
