import { Sum } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";

/**
 * Writes the running sum of x to `y`. The sum is compensated for rounding.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @param y - output array, which may be `x`
 * @param strideY - step through `y`
 * @returns `y`
 * @example
 * cusum(3, [1, -2, 2], 1, [0, 0, 0], 1); // => [1, -1, 1]
 * cusum(3, [1e100, 1, -1e100], 1, [0, 0, 0], 1); // => [1e100, 1e100, 1]
 */
export const cusum: Cumulative = cumulative((N, x, strideX, offsetX, y, strideY, offsetY) => {
  const sum = new Sum();
  for (let i = 0; i < N; i++) {
    sum.add(x[offsetX + i * strideX]);
    y[offsetY + i * strideY] = sum.value();
  }
});

export default cusum;
