/** An iterator of numbers, which `return` ends early. */
export interface NumberIterator extends IterableIterator<number> {
  return(value?: unknown): IteratorResult<number>;
}

/** Refuses what would otherwise be read as a value without end. */
function checkResult(result: unknown): void {
  if (typeof result !== "object" || result === null) {
    throw new TypeError(`source.next() must return { value, done }, not ${String(result)}`);
  }
  if ("then" in result) {
    throw new TypeError("source.next() returned a promise, but source has no Symbol.asyncIterator");
  }
}

export function mapSync(
  source: Iterator<unknown>,
  step: (value: unknown) => number,
): NumberIterator {
  let open = true;
  const iterator: NumberIterator = {
    next() {
      if (!open) return { value: undefined, done: true };
      // A source that throws has ended, and is not closed again.
      open = false;
      const result = source.next();
      checkResult(result);
      if (result.done) return { value: undefined, done: true };
      open = true;
      try {
        return { value: step(result.value), done: false };
      } catch (error) {
        try {
          iterator.return();
        } catch {
          // As in a for loop, the first error is the one to report.
        }
        throw error;
      }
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
