// biome-ignore-all format: `npm run sync` writes this from lib/stats/iqr.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { iqr } from "@ogive/stats-iqr";

/**
 * An iterator of `iqr` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterIqr([7, 1, 3, 5])].at(-1); // => 3
 */
export const iterIqr: StatisticIterator<IteratorOptions> = iteratorOf(iqr);

export default iterIqr;
