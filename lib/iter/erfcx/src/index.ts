import { type Mapper, mapper } from "@ogive/core-iterate";
import { erfcx } from "@ogive/special-erfcx/formula";

/**
 * An iterator of `erfcx` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterErfcx([0, 1])]; // => [1, ~0.4276]
 */
export const iterErfcx: Mapper = mapper(erfcx);

export default iterErfcx;
