import { type Mapper, mapper } from "@ogive/core-iterate";
import { factorial } from "@ogive/special-factorial/formula";

/**
 * An iterator of `factorial` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterFactorial([0, 5])]; // => [1, 120]
 */
export const iterFactorial: Mapper = mapper(factorial);

export default iterFactorial;
