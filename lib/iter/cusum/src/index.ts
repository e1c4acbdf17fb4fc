import { Sum } from "@ogive/core-accumulate";
import { type Mapper, running } from "@ogive/core-iterate";

/**
 * An iterator of the running sum, compensated for rounding.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCusum([2, -3, 1])]; // => [2, -1, 0]
 */
export const iterCusum: Mapper = running(() => new Sum());

export default iterCusum;
