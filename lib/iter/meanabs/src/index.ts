// biome-ignore-all format: `npm run sync` writes this from lib/stats/meanabs.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { meanabs } from "@ogive/stats-meanabs";

/**
 * An iterator of `meanabs` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMeanabs([2, -5, 2])].at(-1); // => 3
 */
export const iterMeanabs: StatisticIterator<IteratorOptions> = iteratorOf(meanabs);

export default iterMeanabs;
