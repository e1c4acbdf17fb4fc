// biome-ignore-all format: `npm run sync` writes this from lib/stats/sum.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { sum } from "@ogive/stats-sum";

/**
 * An iterator of `sum` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterSum([1e100, 1, -1e100])].at(-1); // => 1
 */
export const iterSum: StatisticIterator<IteratorOptions> = iteratorOf(sum);

export default iterSum;
