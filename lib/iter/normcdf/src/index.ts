import { type Mapper, mapper } from "@ogive/core-iterate";
import { normcdf } from "@ogive/special-normcdf/formula";

/**
 * An iterator of `normcdf` of each value. A value that is not a number gives NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterNormcdf([0, 1.96])]; // => [0.5, ~0.975]
 */
export const iterNormcdf: Mapper = mapper(normcdf);

export default iterNormcdf;
