import { lesser } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The minimum of |x|.
 *
 * The strided form is `minabs(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values
 * @returns the minimum, or NaN if there are no values or one is NaN
 * @example
 * minabs([2, -5, 3]); // => 2
 * minabs(3, [2, -5, 3], 1); // => 2
 * minabs.ndarray(2, [2, -5, 3], 1, 1); // => 3
 */
export const minabs: Reduction = reduction((N, x, strideX, offsetX) => {
  let least = Infinity;
  for (let i = 0; i < N; i++) least = lesser(least, Math.abs(x[offsetX + i * strideX]));
  return least;
});

export default minabs;
