// biome-ignore-all format: `npm run sync` writes this from lib/stats/hmean.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { hmean } from "@ogive/stats-hmean";

/**
 * An iterator of `hmean` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterHmean([2, 4, 4])].at(-1); // => 3
 */
export const iterHmean: StatisticIterator<IteratorOptions> = iteratorOf(hmean);

export default iterHmean;
