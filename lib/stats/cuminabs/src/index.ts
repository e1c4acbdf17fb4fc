import { lesser } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";
import type { Input, NumberArray } from "@ogive/core-strided";

const BLOCK = 256;

/** Whether `y` is a typed array that shares no memory with `x`, which may then be read ahead. */
function isApart(y: NumberArray, x: Input): y is Float64Array {
  return ArrayBuffer.isView(y) && !(ArrayBuffer.isView(x) && x.buffer === y.buffer);
}

/** Whether |x| ≥ `bound` for a whole block. It takes four at a time, as V8 unrolls no loop. */
function isAtLeast(x: Input, start: number, bound: number): boolean {
  for (let i = start; i < start + BLOCK; i += 4) {
    if (!(Math.abs(x[i]) >= bound && Math.abs(x[i + 1]) >= bound)) return false;
    if (!(Math.abs(x[i + 2]) >= bound && Math.abs(x[i + 3]) >= bound)) return false;
  }
  return true;
}

/**
 * The running minimum of |x|. A NaN makes every later value NaN.
 *
 * The strided form is `cuminabs(N, x, strideX, y, strideY)`, which writes to `y` and returns it.
 *
 * @param x - the values
 * @param options - `skipNaN`, to carry the result past missing values
 * @returns a new array: plain if `x` is, and otherwise a Float64Array
 * @example
 * cuminabs([2, -1, 3]); // => [2, 1, 1]
 * cuminabs(3, [1, -2, 2], 1, [0, 0, 0], 1); // => [1, 1, 1]
 * cuminabs.ndarray(2, [9, -2, 1], 1, 1, [0, 0, 0], -1, 2); // => [0, 1, 2]
 * cuminabs.factory(2, 1, 1)([-3, 2], [0, 0]); // => [3, 2]
 */
export const cuminabs: Cumulative = cumulative((N, x, strideX, offsetX, y, strideY, offsetY) => {
  const canFill = strideX === 1 && strideY === 1 && isApart(y, x);
  let least = Infinity;
  for (let start = 0; start < N; start += BLOCK) {
    const end = Math.min(start + BLOCK, N);
    // A running minimum seldom moves, and the engine fills an array faster than a loop can.
    if (canFill && end - start === BLOCK && isAtLeast(x, offsetX + start, least)) {
      y.fill(least, offsetY + start, offsetY + end);
      continue;
    }
    for (let i = start; i < end; i++) {
      least = lesser(least, Math.abs(x[offsetX + i * strideX]));
      y[offsetY + i * strideY] = least;
    }
  }
});

export default cuminabs;
