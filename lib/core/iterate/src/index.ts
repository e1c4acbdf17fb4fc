/** Lazy maps over iterators, iterables and streams. */
import type { Accumulator } from "@ogive/core-accumulate";
import type { AsyncNumberIterator, AsyncSource, Signal } from "./async.js";
import {
  type IteratorOver,
  mapSteps,
  type SignalOptions,
  type Source,
  type SyncSource,
} from "./steps.js";
import type { NumberIterator } from "./sync.js";

export type {
  AsyncNumberIterator,
  AsyncSource,
  IteratorOver,
  NumberIterator,
  Signal,
  SignalOptions,
  Source,
  SyncSource,
};

/** Gives an iterator over a source, which is asynchronous if the source is. */
export type Mapper = <S extends Source>(source: S) => IteratorOver<S>;

/**
 * Applies `f` to each value of `source`, lazily. A value that is not a number reaches `f` as NaN.
 *
 * @example
 * [...map([4, "9"], Math.sqrt)]; // => [2, NaN]
 */
export function map<S extends Source>(
  source: S,
  f: (x: number) => number,
  options?: SignalOptions,
): IteratorOver<S> {
  return mapSteps(source, (value) => f(typeof value === "number" ? value : NaN), options?.signal);
}

/** Lifts `f` to sources. */
export function mapper(f: (x: number) => number): Mapper {
  return (source, options?: SignalOptions) => map(source, f, options);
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
