// biome-ignore-all format: `npm run sync` writes this from lib/stats/midrange.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { midrange } from "@ogive/stats-midrange";

/**
 * An iterator of `midrange` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMidrange([2, -5, 3])].at(-1); // => -1
 */
export const iterMidrange: StatisticIterator<IteratorOptions> = iteratorOf(midrange);

export default iterMidrange;
