// A running statistic of a whole array.
import type { Slider } from "@ogive/core-summary";
import { Fallback } from "./fallback.js";
import type { Settings } from "./settings.js";
import { runningOf } from "./stepwise.js";
import { Window } from "./window.js";

function bySlider(
  settings: Settings,
  window: number,
  slider: Slider,
  x: Float64Array,
): Float64Array {
  const results = new Float64Array(x.length).fill(NaN, 0, window);
  const fallback = new Fallback(settings, window, 0);
  for (let start = 0; start < x.length; start += window) {
    const end = Math.min(start + window, x.length);
    if (start > 0) {
      slider.open(x, start);
      slider.slide(x, results, start, end);
    }
    for (let i = start; i < end; i++) if (Number.isNaN(results[i])) results[i] = fallback.at(x, i);
  }
  return results;
}

/** The statistic up to each position. `y` has the second values of pairs. */
export function seriesOf(settings: Settings, x: Float64Array, y?: Float64Array): Float64Array {
  const { summary, window } = settings;
  if (window && summary.slider) return bySlider(settings, window, summary.slider(window), x);
  const running = runningOf(settings);
  const results = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) results[i] = running.next(x[i], y ? y[i] : 0);
  return results;
}

/** The statistic of the odd window around each position, which the ends of the data cut short. */
export function centeredSeriesOf(
  settings: Settings & { window: number },
  x: Float64Array,
  y?: Float64Array,
): Float64Array {
  const half = (settings.window - 1) / 2;
  const results = seriesOf(settings, x, y).copyWithin(0, half);
  const last = new Window(settings, settings.window);
  for (let i = Math.max(x.length - settings.window, 0); i < x.length + half; i++) {
    if (i < x.length) last.add(x[i], y ? y[i] : 0);
    else last.pass();
    if (i >= Math.max(x.length, half)) results[i - half] = last.value();
  }
  return results;
}
