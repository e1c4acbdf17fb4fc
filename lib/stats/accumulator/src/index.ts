import { type Datum, datumOf } from "@ogive/core-data";
import { type AnyStatistic, type RunningOptions, runningOf, settingsOf } from "@ogive/core-running";
import { Prefix } from "@ogive/core-running/prefix";
import { type AccumulatorState, merge, save } from "./state.js";

export type { AccumulatorState };

export interface AccumulatorOptions extends RunningOptions {
  /** What `toJSON()` gave, to go on from. It needs an accumulator with no window or weights. */
  state?: AccumulatorState;
}

/** Takes a value, or the two of a pair, and returns the statistic. With none it only returns it. */
export type Add = (x?: Datum, y?: Datum) => number;

/** An accumulator of all values so far, which can share its work. */
export interface Mergeable extends Add {
  /** Adds the values of another accumulator of this statistic, or of its state, and returns this one. */
  merge(other: Mergeable | AccumulatorState): Mergeable;
  /** The state, to store or to send to another thread. */
  toJSON(): AccumulatorState;
}

/** Options with no window and no weights. */
type Unbounded = AccumulatorOptions & {
  window?: undefined;
  alpha?: undefined;
  halfLife?: undefined;
};

/** The ways to call `accumulator`. */
export interface Accumulating {
  (statistic: AnyStatistic, options?: Unbounded): Mergeable;
  (statistic: AnyStatistic, options?: AccumulatorOptions): Add;
  /** Fixes the statistic and the options, and gives a new accumulator for each call. */
  factory(statistic: AnyStatistic, options?: Unbounded): () => Mergeable;
  factory(statistic: AnyStatistic, options?: AccumulatorOptions): () => Add;
}

function factory(statistic: AnyStatistic, options: AccumulatorOptions = {}): () => Add {
  const settings = settingsOf(statistic, options, ["state"]);
  const { summary, window, alpha } = settings;
  const { state } = options;
  if (state !== undefined && (window || alpha)) {
    throw new TypeError("state needs an accumulator with no window or weights");
  }
  return () => {
    const running = runningOf(settings);
    const prefix = window || alpha ? undefined : (running as Prefix);
    const latest = Float64Array.of(new Prefix(settings).value());
    function addValue(x?: Datum): number {
      if (typeof x !== "number")
        return arguments.length > 0 ? addValue(datumOf("x", x)) : latest[0];
      return (latest[0] = running.next(x, 0));
    }
    function addPair(x?: Datum, y?: Datum): number {
      if (arguments.length === 0) return latest[0];
      if (arguments.length < 2) throw new TypeError(`${summary.name} takes two values: add(x, y)`);
      return (latest[0] = running.next(datumOf("x", x), datumOf("y", y)));
    }
    const add: Add = summary.isPaired ? addPair : addValue;
    if (!prefix) return add;
    const mergeable: Mergeable = Object.assign(add, {
      merge(other: unknown) {
        merge(prefix, other);
        latest[0] = prefix.value();
        return mergeable;
      },
      toJSON: () => save(prefix),
    });
    return state === undefined ? mergeable : mergeable.merge(state);
  };
}

/**
 * A function that takes one value at a time, and returns the statistic of those so far.
 *
 * Its memory is flat, but for an order statistic with no window, which keeps every value: `sketch`
 * gives quantiles in bounded memory.
 *
 * @param statistic - such as `mean`, `quantile.factory(0.99)` or `correlation`
 * @param options - `window`, `alpha` or `halfLife`; `minCount`; `skipNaN`; `state`
 * @returns `add`, which has `merge` and `toJSON` unless there is a window or there are weights
 * @example
 * const add = accumulator(stats.mean, { window: 2 });
 * [add(1), add(3), add(8), add()]; // => [1, 2, 5.5, 5.5]
 * const [left, right] = [accumulator(stats.variance), accumulator(stats.variance)];
 * [4, 7].forEach((x) => left(x));
 * [13, 16].forEach((x) => right(x));
 * left.merge(right.toJSON())(); // => 30
 */
export const accumulator: Accumulating = Object.assign(
  (statistic: AnyStatistic, options?: AccumulatorOptions) => factory(statistic, options)(),
  { factory },
) as Accumulating;

export default accumulator;
