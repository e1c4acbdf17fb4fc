// biome-ignore-all format: `npm run sync` writes this from lib/stats/median.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { median } from "@ogive/stats-median";

/**
 * An iterator of `median` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMedian([7, 1, 3, 5])].at(-1); // => 4
 */
export const iterMedian: StatisticIterator<IteratorOptions> = iteratorOf(median);

export default iterMedian;
