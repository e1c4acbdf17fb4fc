import { sampleOf, type WeightOptions } from "@ogive/core-reduction/sample";
import { type Whole, whole } from "@ogive/core-reduction/whole";
import { quantilesOf } from "@ogive/stats-quantile/formula";

/**
 * The median of x: its middle value, or the mean of the middle two.
 *
 * @param x - the values, which are left as they were
 * @param options - `weights`, how often each value occurs, and `skipNaN`
 * @returns the median, or NaN if there are no values or one is NaN
 * @example
 * median([7, 1, 3, 5]); // => 4
 * median([1, 2, 9], { weights: [0.2, 0.2, 0.6] }); // => 9
 */
export const median: Whole<WeightOptions> = whole(
  ["weights"],
  // At one half, method 2 is the same as the default, and it takes weights that are not whole.
  (x, options: WeightOptions) => quantilesOf(sampleOf(x, options), [0.5], 2)[0],
);

export default median;
