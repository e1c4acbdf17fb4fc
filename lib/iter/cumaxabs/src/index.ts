import { greater } from "@ogive/core-accumulate";
import { type Mapper, scanner } from "@ogive/core-iterate";

/**
 * An iterator of the running maximum of |x|. A NaN makes every later value NaN.
 *
 * @param source - an iterator, an iterable or a stream
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCumaxabs([2, -3, 1])]; // => [2, 3, 3]
 */
export const iterCumaxabs: Mapper = scanner((most, x) => greater(most, Math.abs(x)), 0);

export default iterCumaxabs;
