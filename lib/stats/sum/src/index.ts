import { Sum } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The sum of x, compensated for rounding.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @returns the sum, which is 0 if there are no values
 * @example
 * sum(3, [2, -5, 4], 1); // => 1
 * sum(3, [1e100, 1, -1e100], 1); // => 1
 */
export const sum: Reduction = reduction((N, x, strideX, offsetX) => {
  const total = new Sum();
  for (let i = 0; i < N; i++) total.add(x[offsetX + i * strideX]);
  return total.value();
}, 0);

export default sum;
