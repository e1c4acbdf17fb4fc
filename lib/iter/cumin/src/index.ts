import { lesser } from "@ogive/core-accumulate";
import { type Mapper, scanner } from "@ogive/core-iterate";

/**
 * An iterator of the running minimum of x. A NaN makes every later value NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCumin([2, -3, 1])]; // => [2, -3, -3]
 */
export const iterCumin: Mapper = scanner(lesser, Infinity);

export default iterCumin;
