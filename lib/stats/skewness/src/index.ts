import { standardMoment } from "@ogive/core-accumulate/deviations";
import { type Reduction, reductionOf, type WeightOptions } from "@ogive/core-reduction";
import { gathered } from "@ogive/core-strided/numbers";
import { SHAPE } from "@ogive/core-summary/shape";

/**
 * The skewness of x: its third central moment over the cube of its standard deviation.
 *
 * Both moments divide by n, as SciPy's do by default.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs; `skipNaN`; `dims` and `keepdims`
 * @returns the skewness, or NaN unless two values differ
 * @example
 * skewness([0, 0, 0, 4]); // => ~1.1547
 * skewness([1, 2, 3]); // => 0
 */
export const skewness: Reduction<WeightOptions> = reductionOf({
  name: "skewness",
  ...SHAPE,
  value: ({ spread: { count, squares }, cubes }) => (cubes / squares) * Math.sqrt(count / squares),
  reduce: (N, x, strideX, offsetX) => standardMoment(3, gathered(N, x, strideX, offsetX)),
  weighted: (x, weights) => standardMoment(3, x, weights),
});

export default skewness;
