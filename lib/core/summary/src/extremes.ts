// The least and the greatest value.
import { greater, lesser } from "@ogive/core-accumulate";
import type { Fold, Slider } from "./summary.js";

export interface Extremes {
  least: number;
  most: number;
}

export const EXTREMES: Fold<Extremes> = {
  empty: () => ({ least: Infinity, most: -Infinity }),
  add(state, x) {
    state.least = lesser(state.least, x);
    state.most = greater(state.most, x);
  },
  merge(state, { least, most }) {
    state.least = lesser(state.least, least);
    state.most = greater(state.most, most);
  },
};

/** Maxima of windows, or with a `sign` of −1, minima. */
export class MaxSlider implements Slider {
  private readonly suffixes: Float64Array;
  private start = 0;
  private most = NaN;

  constructor(
    window: number,
    private readonly sign: 1 | -1,
  ) {
    this.suffixes = new Float64Array(window).fill(-Infinity);
  }

  open(x: Float64Array, start: number): void {
    const { suffixes, sign } = this;
    for (let k = suffixes.length - 2, i = start - 1, most = -Infinity; k >= 0; k--, i--) {
      suffixes[k] = most = greater(most, sign * x[i]);
    }
    this.start = start;
    this.most = -Infinity;
  }

  slide(x: Float64Array, y: Float64Array, from: number, to: number): void {
    const { suffixes, sign } = this;
    let { most } = this;
    for (let i = from, k = from - this.start; i < to; i++, k++) {
      most = greater(most, sign * x[i]);
      y[i] = sign * Math.max(most, suffixes[k]);
    }
    this.most = most;
  }
}

/** Ranges of windows. */
export class RangeSlider implements Slider {
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  private start = 0;
  private least = NaN;
  private most = NaN;

  constructor(window: number) {
    this.lows = new Float64Array(window).fill(Infinity);
    this.highs = new Float64Array(window).fill(-Infinity);
  }

  open(x: Float64Array, start: number): void {
    const { lows, highs } = this;
    let least = (this.least = Infinity);
    let most = (this.most = -Infinity);
    for (let k = lows.length - 2, i = start - 1; k >= 0; k--, i--) {
      lows[k] = least = lesser(least, x[i]);
      highs[k] = most = greater(most, x[i]);
    }
    this.start = start;
  }

  slide(x: Float64Array, y: Float64Array, from: number, to: number): void {
    const { lows, highs } = this;
    let { least, most } = this;
    for (let i = from, k = from - this.start; i < to; i++, k++) {
      least = lesser(least, x[i]);
      most = greater(most, x[i]);
      y[i] = Math.max(most, highs[k]) - Math.min(least, lows[k]);
    }
    this.least = least;
    this.most = most;
  }
}
