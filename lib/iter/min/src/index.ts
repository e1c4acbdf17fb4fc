// biome-ignore-all format: `npm run sync` writes this from lib/stats/min.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { min } from "@ogive/stats-min";

/**
 * An iterator of `min` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMin([2, -5, 3])].at(-1); // => -5
 */
export const iterMin: StatisticIterator<IteratorOptions> = iteratorOf(min);

export default iterMin;
