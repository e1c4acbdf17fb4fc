import { type Multiset, quantileIn, quantileOf, SORTED } from "@ogive/core-order";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { gathered } from "@ogive/core-strided/numbers";

/** The distance from `center` that has this rank. So many nearest values lie side by side. */
function distanceAt(set: Multiset, center: number, rank: number): number {
  let [first, last] = [0, set.size - 1 - rank];
  while (first < last) {
    const middle = (first + last) >>> 1;
    const [below, above] = [set.at(middle), set.at(middle + rank + 1)];
    if (center - below > above - center) first = middle + 1;
    else last = middle;
  }
  return Math.max(Math.abs(center - set.at(first)), Math.abs(set.at(first + rank) - center));
}

/**
 * The median absolute deviation of x from its median.
 *
 * It is not scaled. R's `mad` is 1.4826 times this, to estimate a normal standard deviation.
 *
 * The strided form is `mad(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the deviation, or NaN if there are no values or one is NaN
 * @example
 * mad([1, 2, 4, 8, 100]); // => 3
 */
export const mad: Reduction = reductionOf({
  name: "mad",
  ...SORTED,
  value(set) {
    const center = quantileIn(set, 0.5, 7);
    if (!Number.isFinite(center)) return NaN;
    return quantileIn({ size: set.size, at: (rank) => distanceAt(set, center, rank) }, 0.5, 7);
  },
  reduce(N, x, strideX, offsetX) {
    const values = gathered(N, x, strideX, offsetX);
    const center = quantileOf(N, values, 1, 0, 0.5, 7);
    if (!Number.isFinite(center)) return NaN;
    return quantileOf(
      N,
      values.map((value) => Math.abs(value - center)),
      1,
      0,
      0.5,
      7,
    );
  },
});

export default mad;
