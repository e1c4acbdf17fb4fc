// Maps any source, by a step that gets each value as it came.
import {
  type AsyncNumberIterator,
  type AsyncSource,
  isAsync,
  mapAsync,
  type Signal,
} from "./async.js";
import { mapSync, type NumberIterator } from "./sync.js";

/** Anything that yields values one at a time, without waiting. */
export type SyncSource = Iterable<unknown> | Pick<Iterator<unknown>, "next">;

/** Where an iterator takes its numbers from, at once or asynchronously. */
export type Source = SyncSource | AsyncSource;

/** An async source gives an async iterator. */
export type IteratorOver<S extends Source> = S extends AsyncSource
  ? AsyncNumberIterator
  : NumberIterator;

/** What Node's `pipeline` passes to each stage. */
export interface SignalOptions {
  /** Ends the iterator with the signal's reason, and closes the source. */
  signal?: Signal;
}

function iteratorOf(source: object): Iterator<unknown> | undefined {
  // `next` comes first, since some iterators start again when asked for their iterator.
  if ("next" in source && typeof source.next === "function") return source as Iterator<unknown>;
  return Symbol.iterator in source ? (source as Iterable<unknown>)[Symbol.iterator]() : undefined;
}

export function mapSteps<S extends Source>(
  source: S,
  step: (value: unknown) => number,
  signal?: Signal,
): IteratorOver<S>;
export function mapSteps(
  source: Source,
  step: (value: unknown) => number,
  signal?: Signal,
): IteratorOver<Source> {
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw new TypeError("signal must be an AbortSignal");
  }
  if (typeof source === "object" && source !== null) {
    if (isAsync(source)) return mapAsync(source, step, signal);
    const iterator = iteratorOf(source);
    if (iterator) return signal ? mapAbortable(iterator, step, signal) : mapSync(iterator, step);
  }
  const found = source === null ? "null" : typeof source;
  throw new TypeError(`source must be an iterator, an iterable or a stream, not ${found}`);
}

/** `pipeline` wants each stage to be an async iterable, even after an array. */
function mapAbortable(
  source: Iterator<unknown>,
  step: (value: unknown) => number,
  signal: Signal,
): NumberIterator {
  const iterator = mapSync(source, (value) => {
    signal.throwIfAborted();
    return step(value);
  });
  return Object.assign(iterator, { [Symbol.asyncIterator]: () => iterator });
}
