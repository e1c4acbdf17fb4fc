import type { Input } from "@ogive/core-strided";

/** Below this length, a comparison sort is faster, since a radix sort must clear its counts. */
const SHORT = 200;

/** The bits in a digit. Three digits cover a word, and the counts of one fit in the cache. */
const DIGIT = 11;
const MASK = (1 << DIGIT) - 1;

/** Indices, each beside the word by which it is being sorted. */
interface Keyed {
  keys: Int32Array;
  order: Int32Array;
}

const blank = (n: number): Keyed => ({ keys: new Int32Array(n), order: new Int32Array(n) });

/** Moves the entries to `target` in the order of one digit, keeping the order of equal ones. */
function sortByDigit({ keys, order }: Keyed, target: Keyed, shift: number): void {
  const next = new Int32Array(MASK + 2);
  for (let i = 0; i < keys.length; i++) next[((keys[i] >>> shift) & MASK) + 1]++;
  for (let digit = 1; digit <= MASK; digit++) next[digit] += next[digit - 1];
  for (let i = 0; i < keys.length; i++) {
    const place = next[(keys[i] >>> shift) & MASK]++;
    target.keys[place] = keys[i];
    target.order[place] = order[i];
  }
}

/** The low and high words of each double, altered so that they sort as unsigned integers. */
function wordsOf(x: Input): Int32Array[] {
  const bits = new DataView(new ArrayBuffer(8));
  const [low, high] = [new Int32Array(x.length), new Int32Array(x.length)];
  for (let i = 0; i < x.length; i++) {
    // Adding 0 makes the two zeros equal.
    bits.setFloat64(0, x[i] + 0);
    // A negative number has all its bits flipped, and any other only its sign.
    const flip = bits.getInt32(0) >> 31;
    low[i] = bits.getInt32(4) ^ flip;
    high[i] = bits.getInt32(0) ^ (flip | (1 << 31));
  }
  return [low, high];
}

/** The indices of `x`, which has no NaN, from its least value up. Ties keep their order. */
export function orderOf(x: Input): Int32Array {
  const n = x.length;
  if (n < SHORT) {
    const order = new Int32Array(n).map((_, i) => i);
    order.sort((i, j) => x[i] - x[j] || i - j);
    return order;
  }
  let [current, spare] = [blank(n), blank(n)];
  for (let i = 0; i < n; i++) current.order[i] = i;
  for (const words of wordsOf(x)) {
    for (let i = 0; i < n; i++) current.keys[i] = words[current.order[i]];
    for (let shift = 0; shift < 32; shift += DIGIT) {
      sortByDigit(current, spare, shift);
      [current, spare] = [spare, current];
    }
  }
  return current.order;
}
