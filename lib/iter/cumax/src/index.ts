import { greater } from "@ogive/core-accumulate";
import { type Mapper, scanner } from "@ogive/core-iterate";

/**
 * An iterator of the running maximum of x. A NaN makes every later value NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCumax([2, -3, 1])]; // => [2, 2, 2]
 */
export const iterCumax: Mapper = scanner(greater, -Infinity);

export default iterCumax;
