import { type Reduction, reductionOf } from "@ogive/core-reduction";
import { ofTerms } from "@ogive/core-summary";
import { PRODUCT, scaledBy } from "@ogive/core-summary/product";

/**
 * The geometric mean of x, with no overflow or underflow on the way.
 *
 * The strided form is `gmean(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `skipNaN`, to leave out missing values; `dims` and `keepdims`
 * @returns the mean, or NaN if there are no values or one is negative
 * @example
 * gmean([2, 8]); // => 4
 * gmean([1e300, 1e300, 1e-300]); // => ~1.00000e100
 */
export const gmean: Reduction = reductionOf({
  name: "gmean",
  ...ofTerms(PRODUCT, (x) => (x < 0 ? NaN : Math.abs(x))),
  value({ count, fraction, exponent }) {
    if (!(fraction > 0 && fraction < Infinity)) return fraction;
    // Whole powers of two are set aside, since a large logarithm has few digits after its point.
    const own = Math.floor(Math.log2(fraction));
    const whole = Math.floor((exponent + own) / count);
    const rest = exponent + own - whole * count + Math.log2(fraction / 2 ** own);
    return scaledBy(2 ** (rest / count), whole);
  },
});

export default gmean;
