// biome-ignore-all format: `npm run sync` writes this from lib/stats/prod.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { prod } from "@ogive/stats-prod";

/**
 * An iterator of `prod` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterProd([2, -5, 3])].at(-1); // => -30
 */
export const iterProd: StatisticIterator<IteratorOptions> = iteratorOf(prod);

export default iterProd;
