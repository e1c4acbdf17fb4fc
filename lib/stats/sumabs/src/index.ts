import { totalOver } from "@ogive/core-accumulate/total";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { ofTerms } from "@ogive/core-summary";
import { TOTAL } from "@ogive/core-summary/total";

/**
 * The sum of |x|, compensated for rounding.
 *
 * The strided form is `sumabs(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the sum, which is 0 if there are no values
 * @example
 * sumabs([2, -5, 3]); // => 10
 */
export const sumabs: Reduction = reductionOf({
  name: "sumabs",
  ...ofTerms(TOTAL, Math.abs),
  value: (total) => totalOver(total, 1),
  ofNone: 0,
});

export default sumabs;
