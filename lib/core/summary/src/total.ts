// Sums and means.
import { headOf, sumError } from "@ogive/core-accumulate/sum";
import { addToTotal, emptyTotal, mergeTotals, type Total } from "@ogive/core-accumulate/total";
import type { Fold, Slider } from "./summary.js";

export const TOTAL: Fold<Total> = {
  empty: emptyTotal,
  add: (total, x) => addToTotal(total, x),
  merge: mergeTotals,
};

/** (sum + rest) / count, where `share` is 1 / count. The product of a head and a count is exact. */
function over(sum: number, rest: number, count: number, share: number): number {
  const head = headOf(sum * share);
  return head + (sum - head * count + rest) * share;
}

/** Compensated sums of windows, over a divisor. */
export class SumSlider implements Slider {
  private readonly totals: Float64Array;
  private readonly errors: Float64Array;
  private readonly share: number = NaN;
  private start = 0;
  private total = NaN;
  private error = NaN;

  constructor(
    window: number,
    private readonly divisor: number,
  ) {
    [this.totals, this.errors] = [new Float64Array(window), new Float64Array(window)];
    this.share = 1 / divisor;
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
    const { totals, errors, divisor, share } = this;
    let { total, error } = this;
    for (let i = from, k = from - this.start; i < to; i++, k++) {
      error += sumError(total, x[i]);
      total += x[i];
      const sum = totals[k] + total;
      const rest = errors[k] + error;
      y[i] =
        divisor === 1 ? sum + rest : over(sum, rest + sumError(totals[k], total), divisor, share);
    }
    this.total = total;
    this.error = error;
  }
}
