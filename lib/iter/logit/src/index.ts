import { type Mapper, mapper } from "@ogive/core-iterate";
import { logit } from "@ogive/special-logit/formula";

/**
 * An iterator of `logit` of each value. A value outside [0, 1], or not a number, gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterLogit([0.75, 1, 2])]; // => [~1.0986, Infinity, NaN]
 */
export const iterLogit: Mapper = mapper(logit);

export default iterLogit;
