// biome-ignore-all format: `npm run sync` writes this from lib/stats/variance.
import { iteratorOf, type DispersionIterator, type OptionsWith } from "@ogive/core-running/iterator";
import { variance, type VarianceOptions } from "@ogive/stats-variance";

/**
 * An iterator of `variance` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param options - those of `iter/moving`, and those of `variance` itself
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterVariance([4, 7, 13, 16])].at(-1); // => 30
 */
export const iterVariance: DispersionIterator<OptionsWith<VarianceOptions>> = iteratorOf(variance);

export default iterVariance;
