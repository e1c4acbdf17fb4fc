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
  /** Bound once, since looking a method up among many classes costs as much as the step. */
  private readonly slide: Slider["slide"];
  private index = 0;

  constructor(
    settings: Settings,
    private readonly length: number,
    private readonly slider: Slider,
  ) {
    this.values = new Float64Array(2 * length).fill(NaN);
    this.results = new Float64Array(2 * length);
    this.slide = slider.slide.bind(slider);
    this.index = 2 * length;
    this.fallback = new Fallback(settings, length, this.index);
  }

  next(x: number): number {
    if (this.index === this.values.length) this.openBlock(x);
    const { values, results } = this;
    const i = this.index++;
    values[i] = x;
    this.slide(values, results, i, i + 1);
    const result = results[i];
    return Number.isNaN(result) ? this.fallback.at(values, i) : result;
  }

  private openBlock(first: number): void {
    const { values, length } = this;
    values.copyWithin(0, length);
    values[length] = first;
    this.slider.open(values, length);
    this.fallback.next -= length;
    this.index = length;
  }
}

/** The running statistic that the settings describe. */
export function runningOf(settings: Settings): Running {
  const { summary, window } = settings;
  if (!window) return new Prefix(settings);
  const slider = summary.slider?.(window);
  return slider ? new SlidingWindow(settings, window, slider) : new Window(settings, window);
}
