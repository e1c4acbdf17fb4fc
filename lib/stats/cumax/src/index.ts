import { greater } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";

/**
 * The running maximum of x. A NaN makes every later value NaN.
 *
 * The strided form is `cumax(N, x, strideX, y, strideY)`, which writes to `y` and returns it.
 *
 * @param x - the values
 * @param options - `skipNaN`, to carry the result past missing values
 * @returns a new array: plain if `x` is, and otherwise a Float64Array
 * @example
 * cumax([2, -1, 3]); // => [2, 2, 3]
 * cumax(3, [1, -2, 2], 1, [0, 0, 0], 1); // => [1, 1, 2]
 */
export const cumax: Cumulative = cumulative((N, x, strideX, offsetX, y, strideY, offsetY) => {
  let most = -Infinity;
  for (let i = 0; i < N; i++) {
    most = greater(most, x[offsetX + i * strideX]);
    y[offsetY + i * strideY] = most;
  }
});

export default cumax;
