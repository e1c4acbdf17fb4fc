import { shown } from "@ogive/core-domain/options";
import type { SkipOptions } from "@ogive/core-reduction";
import { checkSampleOptions } from "@ogive/core-reduction/sample";
import { MAX_BITS } from "@ogive/core-sketch";
import { bitsFor, QuantileSketch, type SketchState } from "./quantile-sketch.js";

export interface SketchOptions extends SkipOptions {
  /** The greatest relative error of a quantile, from 1e-6 to below 1. The default is 0.001. */
  accuracy?: number;
  /** What `toJSON()` gave, to go on from. Its accuracy is then the default. */
  state?: SketchState;
}

export type { QuantileSketch, SketchState };

/** Fixes the options, and gives a new sketch for each call. */
function factory(options: SketchOptions = {}): () => QuantileSketch {
  checkSampleOptions(options, ["accuracy", "state"]);
  const { state, accuracy = state?.accuracy ?? 0.001, skipNaN = false } = options;
  if (!(typeof accuracy === "number" && accuracy < 1 && bitsFor(accuracy) <= MAX_BITS)) {
    throw new RangeError(`accuracy must be from 1e-6 to below 1, not ${shown(accuracy)}`);
  }
  return () => {
    const empty = new QuantileSketch(accuracy, skipNaN);
    return state === undefined ? empty : empty.merge(state);
  };
}

/**
 * A summary of a stream that gives its quantiles and its cdf, in bounded memory.
 *
 * Each quantile is within `accuracy` of the values' own by method 1, relative to its size, however
 * far out in a tail. So take a large common part from the values first.
 *
 * @param options - `accuracy` (0.001); `skipNaN`; and `state`, to go on from
 * @returns a sketch with `add`, `quantile`, `cdf`, `count`, `merge` and `toJSON`
 * @example
 * const times = sketch().add([12, 15, 11]).add(980);
 * [times.count, times.quantile(0.5), times.cdf(100)]; // => [4, 12, 0.75]
 * sketch({ state: times.toJSON() }).merge(times).count; // => 8
 */
export function sketch(options?: SketchOptions): QuantileSketch {
  return factory(options)();
}
sketch.factory = factory;

export default sketch;
