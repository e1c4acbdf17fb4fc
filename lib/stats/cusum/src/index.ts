import { PlainSum, Sum } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";

/** No array of smaller values can overflow its sum. */
const LEAST_HUGE = 2 ** 960;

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
  const plain = new PlainSum();
  let i = 0;
  // Guarding against overflow is slower, so it starts only with a value that could lead to it.
  for (; i < N; i++) {
    const value = x[offsetX + i * strideX];
    if (Math.abs(value) > LEAST_HUGE) break;
    plain.add(value);
    y[offsetY + i * strideY] = plain.value();
  }
  if (i === N) return;
  const guarded = new Sum();
  guarded.add(plain.total);
  guarded.add(plain.error || 0);
  for (; i < N; i++) {
    guarded.add(x[offsetX + i * strideX]);
    y[offsetY + i * strideY] = guarded.value();
  }
});

export default cusum;
