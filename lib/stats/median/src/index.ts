import { quantileIn, quantileOf, quantilesOf, SORTED } from "@ogive/core-order";
import { type Reduction, reductionOf, type WeightOptions } from "@ogive/core-reduction";

/**
 * The median of x: its middle value, or the mean of the middle two.
 *
 * @param x - the values, which are left as they were
 * @param options - `weights`, how often each value occurs; `skipNaN`; `dims` and `keepdims`
 * @returns the median, or NaN if there are no values or one is NaN
 * @example
 * median([7, 1, 3, 5]); // => 4
 * median([1, 2, 9], { weights: [0.2, 0.2, 0.6] }); // => 9
 */
export const median: Reduction<WeightOptions> = reductionOf({
  name: "median",
  ...SORTED,
  value: (set) => quantileIn(set, 0.5, 7),
  reduce: (N, x, strideX, offsetX) => quantileOf(N, x, strideX, offsetX, 0.5, 7),
  // At one half, method 2 is the same as 7, and it takes weights that are not whole.
  weighted: (x, weights) => quantilesOf(x, [0.5], 2, weights)[0],
});

export default median;
