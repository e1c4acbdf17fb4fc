// biome-ignore-all format: `npm run sync` writes this from lib/stats/stdev.
import { iteratorOf, type DispersionIterator, type OptionsWith } from "@ogive/core-running/iterator";
import { stdev, type StdevOptions } from "@ogive/stats-stdev";

/**
 * An iterator of `stdev` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`, and those of `stdev` itself
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterStdev([2, 5, 8])].at(-1); // => 3
 */
export const iterStdev: DispersionIterator<OptionsWith<StdevOptions>> = iteratorOf(stdev);

export default iterStdev;
