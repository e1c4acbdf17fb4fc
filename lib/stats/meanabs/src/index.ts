import { totalOver } from "@ogive/core-accumulate/total";
import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { ofTerms } from "@ogive/core-summary";
import { TOTAL } from "@ogive/core-summary/total";

/**
 * The mean of |x|, from a compensated sum.
 *
 * The strided form is `meanabs(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the mean, or NaN if there are no values
 * @example
 * meanabs([2, -5, 2]); // => 3
 */
export const meanabs: Reduction = reductionOf({
  name: "meanabs",
  ...ofTerms(TOTAL, Math.abs),
  value: (total) => totalOver(total, total.count),
});

export default meanabs;
