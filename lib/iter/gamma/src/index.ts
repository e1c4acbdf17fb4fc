import { type Mapper, mapper } from "@ogive/core-iterate";
import { gamma } from "@ogive/special-gamma/formula";

/**
 * An iterator of `gamma` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterGamma([5, 0.5])]; // => [24, ~1.7725]
 */
export const iterGamma: Mapper = mapper(gamma);

export default iterGamma;
