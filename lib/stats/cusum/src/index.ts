import { CompensatedSum, Sum } from "@ogive/core-accumulate";
import { type Cumulative, cumulative } from "@ogive/core-cumulative";
import type { Loop } from "@ogive/core-strided";

/** No array of smaller values can overflow its sum. */
const LEAST_HUGE = 2 ** 960;

const loop: Loop = (N, x, strideX, offsetX, y, strideY, offsetY) => {
  const plain = new CompensatedSum();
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
};

/**
 * The running sum of x. The sum is compensated for rounding.
 *
 * The strided form is `cusum(N, x, strideX, y, strideY)`, which writes to `y` and returns it.
 *
 * @param x - the values
 * @param options - `skipNaN`, to carry the result past missing values
 * @returns a new array: plain if `x` is, and otherwise a Float64Array
 * @example
 * cusum([2, -1, 3]); // => [2, 1, 4]
 * cusum(3, [1, -2, 2], 1, [0, 0, 0], 1); // => [1, -1, 1]
 * cusum(3, [1e100, 1, -1e100], 1, [0, 0, 0], 1); // => [1e100, 1e100, 1]
 */
export const cusum: Cumulative = cumulative(loop, 0);

export default cusum;
