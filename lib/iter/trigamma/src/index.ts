import { type Mapper, mapper } from "@ogive/core-iterate";
import { trigamma } from "@ogive/special-trigamma/formula";

/**
 * An iterator of `trigamma` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterTrigamma([1, 2])]; // => [~1.6449, ~0.6449]
 */
export const iterTrigamma: Mapper = mapper(trigamma);

export default iterTrigamma;
