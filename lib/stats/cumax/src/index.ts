import { greater } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";

/**
 * Writes the running maximum of x to `y`. A NaN makes every later value NaN.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @param y - output array, which may be `x`
 * @param strideY - step through `y`
 * @returns `y`
 * @example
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
