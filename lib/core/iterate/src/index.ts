/** Lazy maps over iterators, iterables and streams. */
import type { Accumulator } from "@ogive/core-accumulate";
import { type AsyncNumberIterator, type AsyncSource, isAsync, mapAsync } from "./async.js";
import { mapSync, type NumberIterator } from "./sync.js";

export type { AsyncNumberIterator, AsyncSource, NumberIterator };

/** Anything that yields values one at a time, without waiting. */
export type SyncSource = Iterable<unknown> | Pick<Iterator<unknown>, "next">;

/** Where an iterator takes its numbers from, at once or asynchronously. */
export type Source = SyncSource | AsyncSource;

/** An async source gives an async iterator. */
export type IteratorOver<S extends Source> = S extends AsyncSource
  ? AsyncNumberIterator
  : NumberIterator;

/** Gives an iterator over a source, which is asynchronous if the source is. */
export type Mapper = <S extends Source>(source: S) => IteratorOver<S>;

/**
 * Applies `f` to each value of `source`, lazily. A value that is not a number reaches `f` as NaN.
 *
 * @example
 * [...map([4, "9"], Math.sqrt)]; // => [2, NaN]
 */
export function map<S extends Source>(source: S, f: (x: number) => number): IteratorOver<S>;
export function map(source: Source, f: (x: number) => number): IteratorOver<Source> {
  const step = (value: unknown): number => f(typeof value === "number" ? value : NaN);
  if (typeof source === "object" && source !== null) {
    if (isAsync(source)) return mapAsync(source, step);
    // `next` comes first, since some iterators start again when asked for their iterator.
    if ("next" in source && typeof source.next === "function") return mapSync(source, step);
    if (Symbol.iterator in source) return mapSync(source[Symbol.iterator](), step);
  }
  const found = source === null ? "null" : typeof source;
  throw new TypeError(`source must be an iterator, an iterable or a stream, not ${found}`);
}

/** Lifts `f` to sources. */
export function mapper(f: (x: number) => number): Mapper {
  return (source) => map(source, f);
}

/** Lifts a fold to sources, giving its result after each value. */
export function scanner(fold: (state: number, x: number) => number, start: number): Mapper {
  return (source) => {
    let state = start;
    return map(source, (x) => (state = fold(state, x)));
  };
}

/** Lifts an accumulator to sources, giving its statistic after each value. */
export function running(create: () => Accumulator): Mapper {
  return (source) => {
    const accumulator = create();
    return map(source, (x) => {
      accumulator.add(x);
      return accumulator.value();
    });
  };
}

/** An iterator of `at(0)`, `at(1)` and so on, `count` values in all. */
export function tabulate(count: number, at: (index: number) => number): NumberIterator {
  let index = 0;
  return map({ next: () => ({ value: index, done: index++ >= count }) }, at);
}
