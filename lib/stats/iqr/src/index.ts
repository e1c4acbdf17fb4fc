import { quantileIn, quantilesOf, SORTED } from "@ogive/core-order";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { gathered } from "@ogive/core-strided/numbers";

/**
 * The interquartile range of x, by quantile method 7.
 *
 * The strided form is `iqr(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the third quartile less the first, or NaN if there are no values or one is NaN
 * @example
 * iqr([7, 1, 3, 5]); // => 3
 */
export const iqr: Reduction = reductionOf({
  name: "iqr",
  ...SORTED,
  value: (set) => quantileIn(set, 0.75, 7) - quantileIn(set, 0.25, 7),
  reduce(N, x, strideX, offsetX) {
    const [low, high] = quantilesOf(gathered(N, x, strideX, offsetX), [0.25, 0.75], 7);
    return high - low;
  },
});

export default iqr;
