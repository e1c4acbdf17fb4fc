// Sums and means.
import { quotient, sumError } from "@ogive/core-accumulate/sum";
import { addToTotal, emptyTotal, mergeTotals, type Total } from "@ogive/core-accumulate/total";
import type { Fold, Slider } from "./summary.js";

export const TOTAL: Fold<Total> = {
  empty: emptyTotal,
  add: (total, x) => addToTotal(total, x),
  merge: mergeTotals,
};

/** Compensated sums of windows, over a divisor. */
export class SumSlider implements Slider {
  private readonly totals: Float64Array;
  private readonly errors: Float64Array;
  private start = 0;
  private total = NaN;
  private error = NaN;

  constructor(
    window: number,
    private readonly divisor: number,
  ) {
    [this.totals, this.errors] = [new Float64Array(window), new Float64Array(window)];
  }

  open(x: Float64Array, start: number): void {
    const { totals, errors } = this;
    for (let k = totals.length - 2, i = start - 1, total = 0, error = 0; k >= 0; k--, i--) {
      errors[k] = error += sumError(total, x[i]);
      totals[k] = total += x[i];
    }
    this.start = start;
    this.total = this.error = 0;
  }

  slide(x: Float64Array, y: Float64Array, from: number, to: number): void {
    const { totals, errors, divisor } = this;
    let { total, error } = this;
    for (let i = from, k = from - this.start; i < to; i++, k++) {
      error += sumError(total, x[i]);
      total += x[i];
      const sum = totals[k] + total;
      const rest = errors[k] + error + sumError(totals[k], total);
      // An infinite sum has an error of NaN.
      y[i] = divisor === 1 || Number.isNaN(rest) ? sum + rest : quotient(sum, rest, divisor);
    }
    this.total = total;
    this.error = error;
  }
}
