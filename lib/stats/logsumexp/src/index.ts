import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { relativeSum } from "@ogive/core-summary/relative";

/**
 * The logarithm of the sum of eˣ, for values whose exponentials may be out of range.
 *
 * The strided form is `logsumexp(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the logarithm, which is −Infinity if there are no values
 * @example
 * logsumexp([1000, 1000]); // => ~1000.693147
 * logsumexp([0, -50]); // => ~1.92875e-22
 */
export const logsumexp: Reduction = reductionOf({
  name: "logsumexp",
  ...relativeSum((x, lead) => Math.exp(x - lead)),
  value: ({ lead, rest, error }) => lead + Math.log1p(rest + error),
  ofNone: -Infinity,
});

export default logsumexp;
