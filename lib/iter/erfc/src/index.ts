import { type Mapper, mapper } from "@ogive/core-iterate";
import { erfc } from "@ogive/special-erfc/formula";

/**
 * An iterator of `erfc` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterErfc([0, 1])]; // => [1, ~0.1573]
 */
export const iterErfc: Mapper = mapper(erfc);

export default iterErfc;
