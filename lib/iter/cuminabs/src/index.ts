// biome-ignore-all format: `npm run sync` writes this from lib/stats/minabs.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { minabs } from "@ogive/stats-minabs";

/**
 * An iterator of `minabs` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCuminabs([2, -5, 3])].at(-1); // => 2
 */
export const iterCuminabs: StatisticIterator<IteratorOptions> = iteratorOf(minabs);

export default iterCuminabs;
