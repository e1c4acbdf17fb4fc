// biome-ignore-all format: `npm run sync` writes this from lib/stats/logsumexp.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { logsumexp } from "@ogive/stats-logsumexp";

/**
 * An iterator of `logsumexp` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterLogsumexp([1000, 1000])].at(-1); // => ~1000.693147
 */
export const iterLogsumexp: StatisticIterator<IteratorOptions> = iteratorOf(logsumexp);

export default iterLogsumexp;
