/** Remembers a costly function's values at the integers, where count data repeat. */
import { type Bound, bound, type Factory } from "@ogive/core-factory";
import type { Scalar } from "@ogive/core-strided";

const SLOTS = 1024;

/** A function that is called only a few times would not repay its table. */
const WARM_UP = 32;

/**
 * `f`, with a table of fixed size in which each integer has one slot.
 *
 * @example
 * memoized(Math.sqrt)(9); // => 3
 */
export function memoized(f: Scalar): Scalar {
  let calls = 0;
  let table: Float64Array | undefined;
  return (x) => {
    if ((x | 0) !== x || (!table && ++calls < WARM_UP)) return f(x);
    table ??= new Float64Array(2 * SLOTS).fill(NaN);
    const slot = 2 * (x & (SLOTS - 1));
    if (table[slot] !== x) {
      table[slot + 1] = f(x);
      table[slot] = x;
    }
    return table[slot + 1];
  };
}

/** The same factory, whose functions remember their values. */
export function remembering<P extends number[]>(factory: Factory<P>): Factory<P> {
  return (...params): Bound => bound(memoized(factory(...params)));
}
