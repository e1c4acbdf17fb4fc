import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { PRODUCT, scaledBy } from "@ogive/core-summary/product";

/**
 * The product of x, with no overflow or underflow on the way.
 *
 * The strided form is `prod(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the product, which is 1 if there are no values
 * @example
 * prod([2, -5, 3]); // => -30
 * prod([2 ** 1000, 2 ** 1000, 2 ** -999, 2 ** -1000]); // => 2
 */
export const prod: Reduction = reductionOf({
  name: "prod",
  ...PRODUCT,
  value: ({ fraction, exponent }) => scaledBy(fraction, exponent),
  ofNone: 1,
});

export default prod;
