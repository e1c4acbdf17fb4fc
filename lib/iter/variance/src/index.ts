import { Variance } from "@ogive/core-accumulate";
import { type IteratorOver, running, type Source } from "@ogive/core-iterate";

/**
 * An iterator of the running variance. It gives NaN until there are more values than `correction`.
 *
 * @param source - an iterator, an iterable or a stream
 * @param correction - 1 for a sample (the default), 0 for a whole population
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterVariance([4, 7, 13, 16])]; // => [NaN, 4.5, 21, 30]
 * [...iterVariance([4, 8], 0)]; // => [0, 4]
 */
export function iterVariance<S extends Source>(source: S, correction: number = 1): IteratorOver<S> {
  return running(() => new Variance(correction))(source);
}

export default iterVariance;
