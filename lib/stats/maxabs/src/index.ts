import { greater } from "@ogive/core-accumulate";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { numberAt } from "@ogive/core-strided/numbers";
import { ofTerms } from "@ogive/core-summary";
import { EXTREMES } from "@ogive/core-summary/extremes";

/**
 * The maximum of |x|.
 *
 * The strided form is `maxabs(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the maximum, or NaN if there are no values or one is NaN
 * @example
 * maxabs([2, -5, 3]); // => 5
 * maxabs(3, [2, -5, 3], 1); // => 5
 * maxabs.ndarray(2, [2, -5, 3], 1, 1); // => 5
 */
export const maxabs: Reduction = reductionOf({
  name: "maxabs",
  ...ofTerms(EXTREMES, Math.abs),
  value: ({ most }) => most,
  reduce(N, x, strideX, offsetX) {
    let most = 0;
    for (let i = 0, at = offsetX; i < N; i++, at += strideX)
      most = greater(most, Math.abs(numberAt(x, at)));
    return most;
  },
});

export default maxabs;
