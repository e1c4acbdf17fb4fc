import { SORTED } from "@ogive/core-order";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { gathered } from "@ogive/core-strided/numbers";

/**
 * The commonest value of x, and the least of several.
 *
 * The strided form is `mode(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the mode, or NaN if there are no values or one is NaN
 * @example
 * mode([5, 2, 5, 2, 9]); // => 2
 */
export const mode: Reduction = reductionOf({
  name: "mode",
  ...SORTED,
  value: (set) => set.mode(),
  reduce(N, x, strideX, offsetX) {
    const sorted = gathered(N, x, strideX, offsetX).sort();
    if (Number.isNaN(sorted[N - 1])) return NaN;
    let [commonest, count] = [sorted[0], 1];
    for (let i = 1; i < N; i++) {
      if (sorted[i] === sorted[i - count]) [commonest, count] = [sorted[i], count + 1];
    }
    return commonest;
  },
});

export default mode;
