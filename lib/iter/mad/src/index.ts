// biome-ignore-all format: `npm run sync` writes this from lib/stats/mad.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { mad } from "@ogive/stats-mad";

/**
 * An iterator of `mad` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMad([1, 2, 4, 8, 100])].at(-1); // => 3
 */
export const iterMad: StatisticIterator<IteratorOptions> = iteratorOf(mad);

export default iterMad;
