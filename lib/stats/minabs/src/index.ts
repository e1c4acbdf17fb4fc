import { lesser } from "@ogive/core-accumulate";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { numberAt } from "@ogive/core-strided/numbers";
import { ofTerms } from "@ogive/core-summary";
import { EXTREMES } from "@ogive/core-summary/extremes";

/**
 * The minimum of |x|.
 *
 * The strided form is `minabs(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the minimum, or NaN if there are no values or one is NaN
 * @example
 * minabs([2, -5, 3]); // => 2
 * minabs(3, [2, -5, 3], 1); // => 2
 * minabs.ndarray(2, [2, -5, 3], 1, 1); // => 3
 */
export const minabs: Reduction = reductionOf({
  name: "minabs",
  ...ofTerms(EXTREMES, Math.abs),
  value: ({ least }) => least,
  reduce(N, x, strideX, offsetX) {
    let least = Infinity;
    for (let i = 0, at = offsetX; i < N; i++, at += strideX)
      least = lesser(least, Math.abs(numberAt(x, at)));
    return least;
  },
});

export default minabs;
