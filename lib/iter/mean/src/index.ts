import { Mean } from "@ogive/core-accumulate";
import { type Mapper, running } from "@ogive/core-iterate";

/**
 * An iterator of the running mean.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMean([2, 4, 9])]; // => [2, 3, 5]
 */
export const iterMean: Mapper = running(() => new Mean());

export default iterMean;
