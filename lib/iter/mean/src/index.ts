// biome-ignore-all format: `npm run sync` writes this from lib/stats/mean.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { mean } from "@ogive/stats-mean";

/**
 * An iterator of `mean` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMean([2, -5, 9])].at(-1); // => 2
 */
export const iterMean: StatisticIterator<IteratorOptions> = iteratorOf(mean);

export default iterMean;
