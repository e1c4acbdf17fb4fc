import { greater, lesser } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

/**
 * The maximum of x less its minimum.
 *
 * The strided form is `range(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values
 * @returns the range, or NaN if there are no values or one is NaN
 * @example
 * range([2, -5, 3]); // => 8
 * range(3, [2, -5, 3], 1); // => 8
 */
export const range: Reduction = reduction((N, x, strideX, offsetX) => {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < N; i++) {
    const value = x[offsetX + i * strideX];
    least = lesser(least, value);
    most = greater(most, value);
  }
  return most - least;
});

export default range;
