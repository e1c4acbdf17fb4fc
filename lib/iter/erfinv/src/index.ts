import { type Mapper, mapper } from "@ogive/core-iterate";
import { erfinv } from "@ogive/special-erfinv/formula";

/**
 * An iterator of `erfinv` of each value. A value outside [−1, 1], or not a number, gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterErfinv([0.5, -1, 2])]; // => [~0.4769, -Infinity, NaN]
 */
export const iterErfinv: Mapper = mapper(erfinv);

export default iterErfinv;
