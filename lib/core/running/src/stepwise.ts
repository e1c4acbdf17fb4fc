// A running statistic that takes one value at a time.
import type { Slider } from "@ogive/core-summary";
import { Fallback } from "./fallback.js";
import { Prefix } from "./prefix.js";
import type { Settings } from "./settings.js";
import { Window } from "./window.js";

export interface Running {
  /** Takes a value, or a pair, and gives the statistic. */
  next(x: number, y: number): number;
}

class SlidingWindow implements Running {
  /** The last block and then this one. Before the data there is NaN, which the slider leaves. */
  private readonly values: Float64Array;
  private readonly results: Float64Array;
  private readonly fallback: Fallback;
  private index: number;

  constructor(
    settings: Settings,
    private readonly length: number,
    private readonly slider: Slider,
  ) {
    this.values = new Float64Array(2 * length).fill(NaN);
    this.results = new Float64Array(2 * length);
    this.fallback = new Fallback(settings, length, (this.index = length));
  }

  next(x: number): number {
    const { values, results, length, slider, fallback } = this;
    if (this.index === values.length) {
      values.copyWithin(0, (this.index = length));
      fallback.next -= length;
    }
    const i = this.index++;
    values[i] = x;
    if (i === length) slider.open(values, i);
    slider.slide(values, results, i, i + 1);
    return Number.isNaN(results[i]) ? fallback.at(values, i) : results[i];
  }
}

/** The running statistic that the settings describe. */
export function runningOf(settings: Settings): Running {
  const { summary, window } = settings;
  if (!window) return new Prefix(settings);
  const slider = summary.slider?.(window);
  return slider ? new SlidingWindow(settings, window, slider) : new Window(settings, window);
}
