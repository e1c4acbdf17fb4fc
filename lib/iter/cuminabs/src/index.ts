import { lesser } from "@ogive/core-accumulate";
import { type Mapper, scanner } from "@ogive/core-iterate";

/**
 * An iterator of the running minimum of |x|. A NaN makes every later value NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCuminabs([2, -3, 1])]; // => [2, 2, 1]
 */
export const iterCuminabs: Mapper = scanner((least, x) => lesser(least, Math.abs(x)), Infinity);

export default iterCuminabs;
