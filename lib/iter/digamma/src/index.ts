import { type Mapper, mapper } from "@ogive/core-iterate";
import { digamma } from "@ogive/special-digamma/formula";

/**
 * An iterator of `digamma` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterDigamma([1, 2])]; // => [~-0.5772, ~0.4228]
 */
export const iterDigamma: Mapper = mapper(digamma);

export default iterDigamma;
