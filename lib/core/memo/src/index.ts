/** Remembers the values of a count's functions, since count data repeat. */
import { type Bound, bound, type Factory, type Shortcut } from "@ogive/core-factory";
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

/** For each of SLOTS equal cells of [0, 1], the one value of a monotone `f` there, or NaN. */
function guideTo(f: Scalar): Float64Array {
  const guide = new Float64Array(SLOTS).fill(NaN);
  function bisect(start: number, end: number, atStart: number, atEnd: number): void {
    if (atStart === atEnd) guide.fill(atStart, start, end);
    else if (end - start > 1) {
      const middle = (start + end) / 2;
      const atMiddle = f(middle / SLOTS);
      bisect(start, middle, atStart, atMiddle);
      bisect(middle, end, atMiddle, atEnd);
    }
  }
  bisect(0, SLOTS, f(0), f(1));
  return guide;
}

/**
 * The same factory of a count's quantile. Once a function has been called often enough to repay
 * it, a guide table (Chen and Asau 1974) answers for most probabilities without a search.
 */
export const guided: Shortcut =
  (factory) =>
  (...params) => {
    const f = factory(...params);
    let calls = 0;
    let guide: Float64Array | undefined;
    return bound((p) => {
      if (!(p >= 0 && p < 1) || (!guide && ++calls < SLOTS)) return f(p);
      guide ??= guideTo(f);
      const known = guide[(p * SLOTS) | 0];
      return Number.isNaN(known) ? f(p) : known;
    });
  };
