/** The part of a web ReadableStream that every runtime has. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done?: boolean; value?: unknown }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** An async iterable, such as a Node stream, or a web ReadableStream. */
export type AsyncSource = AsyncIterable<unknown> | WebStream;

/** An asynchronous iterator of numbers, which `return` ends early. */
export interface AsyncNumberIterator extends AsyncIterableIterator<number> {
  return(value?: unknown): Promise<IteratorResult<number>>;
}

/** The part of an AbortSignal that is used. */
export interface Signal {
  readonly aborted: boolean;
  throwIfAborted(): void;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

type Reader = ReturnType<WebStream["getReader"]>;

export function isAsync(source: object): source is AsyncSource {
  const isSync = Symbol.iterator in source && "next" in source;
  return (Symbol.asyncIterator in source && !isSync) || "getReader" in source;
}

function readerOf(source: AsyncSource): Reader {
  if ("getReader" in source) return source.getReader();
  const iterator = source[Symbol.asyncIterator]();
  return {
    read: () => iterator.next(),
    async cancel(value) {
      // A Node stream's own iterator closes it only between one value and the next request.
      if ("pipe" in source && "destroy" in source && typeof source.destroy === "function") {
        source.destroy();
      }
      await iterator.return?.(value);
    },
    releaseLock() {},
  };
}

/** A value is pulled only when one is asked for, which keeps the source's back-pressure. */
export function mapAsync(
  source: AsyncSource,
  step: (value: unknown) => number,
  signal?: Signal,
): AsyncNumberIterator {
  const reader = readerOf(source);
  let open = true;
  let cancelled = false;
  // Closing the source ends a read that is waiting.
  const abort = (): void => void Promise.allSettled([iterator.return()]);
  signal?.addEventListener("abort", abort);
  const end = (): IteratorResult<number> => {
    if (open) reader.releaseLock();
    signal?.removeEventListener("abort", abort);
    open = false;
    return { value: undefined, done: true };
  };
  const iterator: AsyncNumberIterator = {
    async next() {
      let result: Awaited<ReturnType<Reader["read"]>> | undefined;
      try {
        if (open && !signal?.aborted) result = await reader.read();
      } catch (error) {
        end();
        // A read that `return` cut short is no fault of the source.
        if (!cancelled) throw error;
      }
      try {
        signal?.throwIfAborted();
        if (!result || result.done) return end();
        return { value: step(result.value), done: false };
      } catch (error) {
        // As in a for loop, the first error is the one to report.
        await Promise.allSettled([iterator.return()]);
        throw error;
      }
    },
    async return(value) {
      if (open) {
        cancelled = true;
        const closing = reader.cancel(value);
        end();
        await closing;
      }
      return { value, done: true };
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
