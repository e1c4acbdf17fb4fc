import { greater } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The maximum of x.
 *
 * The strided form is `max(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values
 * @returns the maximum, or NaN if there are no values or one is NaN
 * @example
 * max([2, -5, 3]); // => 3
 * max(3, [2, -5, 3], 1); // => 3
 * max.ndarray(2, [2, -5, 3], 1, 1); // => 3
 */
export const max: Reduction = reduction((N, x, strideX, offsetX) => {
  let most = -Infinity;
  for (let i = 0; i < N; i++) most = greater(most, x[offsetX + i * strideX]);
  return most;
});

export default max;
