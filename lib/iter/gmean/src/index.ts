// biome-ignore-all format: `npm run sync` writes this from lib/stats/gmean.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { gmean } from "@ogive/stats-gmean";

/**
 * An iterator of `gmean` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterGmean([2, 8])].at(-1); // => 4
 */
export const iterGmean: StatisticIterator<IteratorOptions> = iteratorOf(gmean);

export default iterGmean;
