import { type Mapper, mapper } from "@ogive/core-iterate";
import { erf } from "@ogive/special-erf/formula";

/**
 * An iterator of `erf` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterErf([0, 1])]; // => [0, ~0.8427]
 */
export const iterErf: Mapper = mapper(erf);

export default iterErf;
