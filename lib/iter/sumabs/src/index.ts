// biome-ignore-all format: `npm run sync` writes this from lib/stats/sumabs.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { sumabs } from "@ogive/stats-sumabs";

/**
 * An iterator of `sumabs` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterSumabs([2, -5, 3])].at(-1); // => 10
 */
export const iterSumabs: StatisticIterator<IteratorOptions> = iteratorOf(sumabs);

export default iterSumabs;
