import { type Mapper, mapper } from "@ogive/core-iterate";
import { invnorm } from "@ogive/special-invnorm/formula";

/**
 * An iterator of `invnorm` of each value. A value outside [0, 1], or not a number, gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterInvnorm([0.975, 0, 2])]; // => [~1.96, -Infinity, NaN]
 */
export const iterInvnorm: Mapper = mapper(invnorm);

export default iterInvnorm;
