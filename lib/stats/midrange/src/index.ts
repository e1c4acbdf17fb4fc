import { interpolate } from "@ogive/core-domain";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { EXTREMES } from "@ogive/core-summary/extremes";

/**
 * The point halfway between the minimum and the maximum of x.
 *
 * The strided form is `midrange(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the midrange, or NaN if there are no values or one is NaN
 * @example
 * midrange([2, -5, 3]); // => -1
 */
export const midrange: Reduction = reductionOf({
  name: "midrange",
  ...EXTREMES,
  value: ({ least, most }) => interpolate(least, most, 0.5),
});

export default midrange;
