import { standardMoment } from "@ogive/core-accumulate/deviations";
import { sampleOf, type WeightOptions } from "@ogive/core-reduction/sample";
import { type Whole, whole } from "@ogive/core-reduction/whole";

/**
 * The skewness of x: its third central moment over the cube of its standard deviation.
 *
 * Both moments divide by n, as SciPy's do by default.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs, and `skipNaN`
 * @returns the skewness, or NaN unless two values differ
 * @example
 * skewness([0, 0, 0, 4]); // => ~1.1547
 * skewness([1, 2, 3]); // => 0
 */
export const skewness: Whole<WeightOptions> = whole(["weights"], (x, options: WeightOptions) => {
  const { values, weights } = sampleOf(x, options);
  return standardMoment(3, values, weights);
});

export default skewness;
