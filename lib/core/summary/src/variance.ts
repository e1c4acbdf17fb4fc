// The variance and its root.
import {
  emptySpread,
  fade,
  mergeSpreads,
  type Spread,
  spreadAt,
  varianceIn,
} from "@ogive/core-accumulate/spread";
import type { Recurrence, Slider, Summary } from "./summary.js";

/** Below this, a sum of squares may have lost some to underflow. */
export const LEAST_SAFE: number = 1e-270;

/** Variances of windows, from plain sums about the block's first value, which is in each of them. */
class VarianceSlider implements Slider {
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;
  private start = 0;
  private sum = NaN;
  private square = NaN;

  constructor(
    window: number,
    private readonly divisor: number,
    private readonly isRoot: boolean,
  ) {
    [this.sums, this.squares] = [new Float64Array(window), new Float64Array(window)];
  }

  open(x: Float64Array, start: number): void {
    const { sums, squares } = this;
    for (let k = sums.length - 2, i = start - 1, sum = 0, square = 0; k >= 0; k--, i--) {
      const deviation = x[i] - x[start];
      sums[k] = sum += deviation;
      squares[k] = square += deviation * deviation;
    }
    this.start = start;
    this.sum = this.square = 0;
  }

  slide(x: Float64Array, y: Float64Array, from: number, to: number): void {
    const { sums, squares, start, divisor, isRoot } = this;
    const origin = x[start];
    let { sum, square } = this;
    for (let i = from, k = from - start; i < to; i++, k++) {
      const deviation = x[i] - origin;
      sum += deviation;
      square += deviation * deviation;
      const drift = sums[k] + sum;
      const aboutOrigin = squares[k] + square;
      const aboutMean = aboutOrigin - (drift / sums.length) * drift;
      // The subtraction may cancel five bits, and no more.
      const variance = aboutMean > aboutOrigin / 32 + LEAST_SAFE ? aboutMean / divisor : NaN;
      y[i] = isRoot ? Math.sqrt(variance) : variance;
    }
    this.sum = sum;
    this.square = square;
  }
}

export function varianceSummary(correction: number, isRoot: boolean): Summary<Spread> {
  const plain: Summary<Spread> = {
    name: isRoot ? "stdev" : "variance",
    options: ["correction"],
    empty: emptySpread,
    add: (spread, x) => void mergeSpreads(spread, spreadAt(x, 1)),
    merge: mergeSpreads,
    value: (spread) => varianceIn(spread, correction, isRoot),
  };
  return {
    ...plain,
    slider: (window) =>
      new VarianceSlider(window, window > correction ? window - correction : NaN, isRoot),
    exponential: (alpha): Recurrence<Spread> => ({
      empty: plain.empty,
      add(spread, x) {
        const weight = spread.count === 0 ? 1 : alpha;
        fade(spread, 1 - weight);
        mergeSpreads(spread, spreadAt(x, weight));
      },
      value: (spread) => varianceIn(spread, 0, isRoot),
    }),
  };
}
