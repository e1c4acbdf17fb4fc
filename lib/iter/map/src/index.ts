import { type IteratorOver, map, type Source } from "@ogive/core-iterate";

/**
 * An iterator of `f` of each value. A value that is not a number reaches `f` as NaN. If `f` throws,
 * the source is closed.
 *
 * @param source - an iterator, an iterable or a stream
 * @param f - any function of one number, such as one that a factory returns
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterMap([4, 9], Math.sqrt)]; // => [2, 3]
 */
export function iterMap<S extends Source>(source: S, f: (x: number) => number): IteratorOver<S> {
  if (typeof f !== "function") throw new TypeError(`f must be a function, not ${typeof f}`);
  return map(source, f);
}

export default iterMap;
