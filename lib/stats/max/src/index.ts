import { greater } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The maximum of x.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @returns the maximum, or NaN if there are no values or one is NaN
 * @example
 * max(3, [2, -5, 3], 1); // => 3
 * max.ndarray(2, [2, -5, 3], 1, 1); // => 3
 */
export const max: Reduction = reduction((N, x, strideX, offsetX) => {
  let most = -Infinity;
  for (let i = 0; i < N; i++) most = greater(most, x[offsetX + i * strideX]);
  return most;
});

export default max;
