import { greater } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";

/**
 * The running maximum of |x|. A NaN makes every later value NaN.
 *
 * The strided form is `cumaxabs(N, x, strideX, y, strideY)`, which writes to `y` and returns it.
 *
 * @param x - the values
 * @param options - `skipNaN`, to carry the result past missing values
 * @returns a new array: plain if `x` is, and otherwise a Float64Array
 * @example
 * cumaxabs([2, -1, 3]); // => [2, 2, 3]
 * cumaxabs(3, [1, -3, 2], 1, [0, 0, 0], 1); // => [1, 3, 3]
 */
export const cumaxabs: Cumulative = cumulative((N, x, strideX, offsetX, y, strideY, offsetY) => {
  let most = 0;
  for (let i = 0; i < N; i++) {
    most = greater(most, Math.abs(x[offsetX + i * strideX]));
    y[offsetY + i * strideY] = most;
  }
});

export default cumaxabs;
