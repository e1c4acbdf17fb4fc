// biome-ignore-all format: `npm run sync` writes this from lib/stats/correlation.
import { iteratorOf, type StatisticIterator, type OptionsWith } from "@ogive/core-running/iterator";
import { correlation, type CorrelationOptions } from "@ogive/stats-correlation";

/**
 * An iterator of `correlation` after each pair: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream, of pairs
 * @param options - those of `iter/moving`, and those of `correlation` itself
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCorrelation([[1, 1], [2, 3], [3, 2], [4, 9]])].at(-1); // => ~0.826
 */
export const iterCorrelation: StatisticIterator<OptionsWith<CorrelationOptions>> = iteratorOf(correlation);

export default iterCorrelation;
