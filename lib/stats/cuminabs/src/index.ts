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
 * Writes the running minimum of |x| to `y`. A NaN makes every later value NaN.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @param y - output array, which may be `x`
 * @param strideY - step through `y`
 * @returns `y`
 * @example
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
