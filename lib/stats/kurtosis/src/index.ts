import { standardMoment } from "@ogive/core-accumulate/deviations";
import { type Reduction, reductionOf, type WeightOptions } from "@ogive/core-reduction";
import { gathered } from "@ogive/core-strided/numbers";
import { SHAPE } from "@ogive/core-summary/shape";

/**
 * The excess kurtosis of x: its fourth central moment over the square of its variance, less 3.
 *
 * Both moments divide by n, as SciPy's do by default.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs; `skipNaN`; `dims` and `keepdims`
 * @returns the kurtosis, or NaN unless two values differ
 * @example
 * kurtosis([-1, 1]); // => -2
 * kurtosis([-1, 0, 1], { weights: [1, 6, 1] }); // => 1
 */
export const kurtosis: Reduction<WeightOptions> = reductionOf({
  name: "kurtosis",
  ...SHAPE,
  value: ({ spread: { count, squares }, fourths }) => (fourths / squares) * (count / squares) - 3,
  reduce: (N, x, strideX, offsetX) => standardMoment(4, gathered(N, x, strideX, offsetX)) - 3,
  weighted: (x, weights) => standardMoment(4, x, weights) - 3,
});

export default kurtosis;
