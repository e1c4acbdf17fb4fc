import type { IteratorOver, Source } from "@ogive/core-iterate";
import type { AnyStatistic } from "@ogive/core-running";
import { type IteratorOptions, iterate, type Stage, stageOf } from "@ogive/core-running/iterator";

/**
 * An iterator of any statistic after each value: of all so far, of a window, or with exponential weights.
 *
 * @param source - an iterator, an iterable or a stream, of pairs for a statistic of pairs
 * @param statistic - such as `stdev` or `quantile.factory(0.99)`, or any function of an array
 * @param options - `window`, `alpha` or `halfLife`; `minCount`; `skipNaN`; `signal`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMoving([1, 4, 9, 16], (x) => x.at(-1) - x[0], { window: 2 })]; // => [0, 3, 5, 7]
 */
export function iterMoving<S extends Source>(
  source: S,
  statistic: AnyStatistic,
  options?: IteratorOptions,
): IteratorOver<S> {
  return iterate(source, statistic, options);
}

/** Fixes all but the source, as for a stage of a pipeline. */
function factory(statistic: AnyStatistic, options?: IteratorOptions): Stage {
  return stageOf((source, all) => iterate(source, statistic, all), options);
}
iterMoving.factory = factory;

export default iterMoving;
