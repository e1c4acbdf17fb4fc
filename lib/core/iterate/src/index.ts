/** Lazy maps over iterators, iterables and streams. */

/** Anything that yields values one at a time, without waiting. */
export type SyncSource = Iterable<unknown> | Pick<Iterator<unknown>, "next">;

/** An async iterable, such as a Node stream, or a web ReadableStream. */
export type AsyncSource = AsyncIterable<unknown> | ReadableStream<unknown>;

export interface NumberIterator extends IterableIterator<number> {
  return(value?: unknown): IteratorResult<number>;
}

export interface AsyncNumberIterator extends AsyncIterableIterator<number> {
  return(value?: unknown): Promise<IteratorResult<number>>;
}

/** Maps a source lazily. An async source gives an async iterator. */
export interface Mapper {
  (source: AsyncSource): AsyncNumberIterator;
  (source: SyncSource): NumberIterator;
}

type Step = (value: unknown) => number;

function mapSync(source: Iterator<unknown>, step: Step): NumberIterator {
  let open = true;
  const iterator: NumberIterator = {
    next() {
      const result = open ? source.next() : undefined;
      if (result && !result.done) return { value: step(result.value), done: false };
      open = false;
      return { value: undefined, done: true };
    },
    return(value) {
      const wasOpen = open;
      open = false;
      if (wasOpen) source.return?.(value);
      return { value, done: true };
    },
    [Symbol.iterator]: () => iterator,
  };
  return iterator;
}

/** A value is pulled only when one is asked for, which keeps the source's back-pressure. */
function mapAsync(source: AsyncIterator<unknown>, step: Step): AsyncNumberIterator {
  let open = true;
  const iterator: AsyncNumberIterator = {
    async next() {
      const result = open ? await source.next() : undefined;
      if (result && !result.done) return { value: step(result.value), done: false };
      open = false;
      return { value: undefined, done: true };
    },
    async return(value) {
      const wasOpen = open;
      open = false;
      if (wasOpen) await source.return?.(value);
      return { value, done: true };
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/**
 * Lifts `f` to sources. A value that is not a number reaches `f` as NaN.
 *
 * @example
 * [...mapper(Math.sqrt)([4, "9"])]; // => [2, NaN]
 */
export function mapper(f: (x: number) => number): Mapper {
  const step: Step = (value) => f(typeof value === "number" ? value : NaN);
  return ((source: SyncSource | AsyncSource) => {
    if (typeof source === "object" && source !== null) {
      if (Symbol.asyncIterator in source) return mapAsync(source[Symbol.asyncIterator](), step);
      if (Symbol.iterator in source) return mapSync(source[Symbol.iterator](), step);
      if (typeof source.next === "function") return mapSync(source, step);
    }
    throw new TypeError(
      `source must be an iterator, an iterable or a stream, not ${typeof source}`,
    );
  }) as Mapper;
}
