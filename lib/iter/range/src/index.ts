// biome-ignore-all format: `npm run sync` writes this from lib/stats/range.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { range } from "@ogive/stats-range";

/**
 * An iterator of `range` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterRange([2, -5, 3])].at(-1); // => 8
 */
export const iterRange: StatisticIterator<IteratorOptions> = iteratorOf(range);

export default iterRange;
