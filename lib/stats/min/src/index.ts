import { lesser } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The minimum of x.
 *
 * The strided form is `min(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values
 * @returns the minimum, or NaN if there are no values or one is NaN
 * @example
 * min([2, -5, 3]); // => -5
 * min(3, [2, -5, 3], 1); // => -5
 * min.ndarray(2, [2, -5, 3], 1, 1); // => -5
 */
export const min: Reduction = reduction((N, x, strideX, offsetX) => {
  let least = Infinity;
  for (let i = 0; i < N; i++) least = lesser(least, x[offsetX + i * strideX]);
  return least;
});

export default min;
