import { greater } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The maximum of |x|.
 *
 * The strided form is `maxabs(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values
 * @returns the maximum, or NaN if there are no values or one is NaN
 * @example
 * maxabs([2, -5, 3]); // => 5
 * maxabs(3, [2, -5, 3], 1); // => 5
 * maxabs.ndarray(2, [2, -5, 3], 1, 1); // => 5
 */
export const maxabs: Reduction = reduction((N, x, strideX, offsetX) => {
  let most = 0;
  for (let i = 0; i < N; i++) most = greater(most, Math.abs(x[offsetX + i * strideX]));
  return most;
});

export default maxabs;
