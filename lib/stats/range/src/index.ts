import { greater, lesser } from "@ogive/core-accumulate";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { numberAt } from "@ogive/core-strided/numbers";
import { EXTREMES, RangeSlider } from "@ogive/core-summary/extremes";

/**
 * The maximum of x less its minimum.
 *
 * The strided form is `range(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the range, or NaN if there are no values or one is NaN
 * @example
 * range([2, -5, 3]); // => 8
 * range(3, [2, -5, 3], 1); // => 8
 */
export const range: Reduction = reductionOf({
  name: "range",
  ...EXTREMES,
  value: ({ least, most }) => most - least,
  slider: (window) => new RangeSlider(window),
  reduce(N, x, strideX, offsetX) {
    let least = Infinity;
    let most = -Infinity;
    for (let i = 0, at = offsetX; i < N; i++, at += strideX) {
      const value = numberAt(x, at);
      least = lesser(least, value);
      most = greater(most, value);
    }
    return most - least;
  },
});

export default range;
