import { lesser } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The minimum of x.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @returns the minimum, or NaN if there are no values or one is NaN
 * @example
 * min(3, [2, -5, 3], 1); // => -5
 * min.ndarray(2, [2, -5, 3], 1, 1); // => -5
 */
export const min: Reduction = reduction((N, x, strideX, offsetX) => {
  let least = Infinity;
  for (let i = 0; i < N; i++) least = lesser(least, x[offsetX + i * strideX]);
  return least;
});

export default min;
