// biome-ignore-all format: `npm run sync` writes this from lib/stats/max.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { max } from "@ogive/stats-max";

/**
 * An iterator of `max` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCumax([2, -5, 3])].at(-1); // => 3
 */
export const iterCumax: StatisticIterator<IteratorOptions> = iteratorOf(max);

export default iterCumax;
