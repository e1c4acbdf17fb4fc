// biome-ignore-all format: `npm run sync` writes this from lib/stats/kurtosis.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { kurtosis } from "@ogive/stats-kurtosis";

/**
 * An iterator of `kurtosis` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterKurtosis([-1, 1])].at(-1); // => -2
 */
export const iterKurtosis: StatisticIterator<IteratorOptions> = iteratorOf(kurtosis);

export default iterKurtosis;
