import { type Mapper, mapper } from "@ogive/core-iterate";
import { erfcinv } from "@ogive/special-erfcinv/formula";

/**
 * An iterator of `erfcinv` of each value. A value outside [0, 2], or not a number, gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterErfcinv([0.5, 0, 3])]; // => [~0.4769, Infinity, NaN]
 */
export const iterErfcinv: Mapper = mapper(erfcinv);

export default iterErfcinv;
