import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { relativeSum } from "@ogive/core-summary/relative";

/**
 * The harmonic mean of x, with no overflow or underflow on the way.
 *
 * The strided form is `hmean(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the mean, which is 0 if a value is, and NaN if there are no values
 * @example
 * hmean([2, 4, 4]); // => 3
 */
export const hmean: Reduction = reductionOf({
  name: "hmean",
  ...relativeSum((x, lead) => lead / x),
  value: ({ count, lead, rest, error }) => lead * (count / (1 + rest + error)),
});

export default hmean;
