import { type Mapper, mapper } from "@ogive/core-iterate";
import { gammaln } from "@ogive/special-gammaln/formula";

/**
 * An iterator of `gammaln` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterGammaln([1, 10])]; // => [0, ~12.8018]
 */
export const iterGammaln: Mapper = mapper(gammaln);

export default iterGammaln;
