// biome-ignore-all format: `npm run sync` writes this from lib/stats/maxabs.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { maxabs } from "@ogive/stats-maxabs";

/**
 * An iterator of `maxabs` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMaxabs([2, -5, 3])].at(-1); // => 5
 */
export const iterMaxabs: StatisticIterator<IteratorOptions> = iteratorOf(maxabs);

export default iterMaxabs;
