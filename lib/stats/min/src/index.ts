import { lesser } from "@ogive/core-accumulate";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { numberAt } from "@ogive/core-strided/numbers";
import { EXTREMES, MaxSlider } from "@ogive/core-summary/extremes";

/**
 * The minimum of x.
 *
 * The strided form is `min(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the minimum, or NaN if there are no values or one is NaN
 * @example
 * min([2, -5, 3]); // => -5
 * min(3, [2, -5, 3], 1); // => -5
 * min.ndarray(2, [2, -5, 3], 1, 1); // => -5
 */
export const min: Reduction = reductionOf({
  name: "min",
  ...EXTREMES,
  value: ({ least }) => least,
  slider: (window) => new MaxSlider(window, -1),
  reduce(N, x, strideX, offsetX) {
    let least = Infinity;
    for (let i = 0, at = offsetX; i < N; i++, at += strideX) least = lesser(least, numberAt(x, at));
    return least;
  },
});

export default min;
