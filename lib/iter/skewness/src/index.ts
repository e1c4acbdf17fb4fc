// biome-ignore-all format: `npm run sync` writes this from lib/stats/skewness.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { skewness } from "@ogive/stats-skewness";

/**
 * An iterator of `skewness` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterSkewness([0, 0, 0, 4])].at(-1); // => ~1.1547
 */
export const iterSkewness: StatisticIterator<IteratorOptions> = iteratorOf(skewness);

export default iterSkewness;
