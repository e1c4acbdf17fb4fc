import { greater } from "@ogive/core-accumulate";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { numberAt } from "@ogive/core-strided/numbers";
import { EXTREMES, MaxSlider } from "@ogive/core-summary/extremes";

/**
 * The maximum of x.
 *
 * The strided form is `max(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the maximum, or NaN if there are no values or one is NaN
 * @example
 * max([2, -5, 3]); // => 3
 * max(3, [2, -5, 3], 1); // => 3
 * max.ndarray(2, [2, -5, 3], 1, 1); // => 3
 */
export const max: Reduction = reductionOf({
  name: "max",
  ...EXTREMES,
  value: ({ most }) => most,
  slider: (window) => new MaxSlider(window, 1),
  reduce(N, x, strideX, offsetX) {
    let most = -Infinity;
    for (let i = 0, at = offsetX; i < N; i++, at += strideX) most = greater(most, numberAt(x, at));
    return most;
  },
});

export default max;
