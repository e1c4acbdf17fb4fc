import { type Mapper, mapper } from "@ogive/core-iterate";
import { expit } from "@ogive/special-expit/formula";

/**
 * An iterator of `expit` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterExpit([0, 2])]; // => [0.5, ~0.8808]
 */
export const iterExpit: Mapper = mapper(expit);

export default iterExpit;
