import { lesser } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";

/**
 * The running minimum of x. A NaN makes every later value NaN.
 *
 * The strided form is `cumin(N, x, strideX, y, strideY)`, which writes to `y` and returns it.
 *
 * @param x - the values
 * @param options - `skipNaN`, to carry the result past missing values
 * @returns a new array: plain if `x` is, and otherwise a Float64Array
 * @example
 * cumin([2, -1, 3]); // => [2, -1, -1]
 * cumin(3, [1, -2, 2], 1, [0, 0, 0], 1); // => [1, -2, -2]
 */
export const cumin: Cumulative = cumulative((N, x, strideX, offsetX, y, strideY, offsetY) => {
  let least = Infinity;
  for (let i = 0; i < N; i++) {
    least = lesser(least, x[offsetX + i * strideX]);
    y[offsetY + i * strideY] = least;
  }
});

export default cumin;
