// biome-ignore-all format: `npm run sync` writes this from lib/stats/mode.
import { iteratorOf, type StatisticIterator, type IteratorOptions } from "@ogive/core-running/iterator";
import { mode } from "@ogive/stats-mode";

/**
 * An iterator of `mode` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMode([5, 2, 5, 2, 9])].at(-1); // => 2
 */
export const iterMode: StatisticIterator<IteratorOptions> = iteratorOf(mode);

export default iterMode;
