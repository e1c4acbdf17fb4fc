import { standardMoment } from "@ogive/core-accumulate/deviations";
import { sampleOf, type WeightOptions } from "@ogive/core-reduction/sample";
import { type Whole, whole } from "@ogive/core-reduction/whole";

/**
 * The excess kurtosis of x: its fourth central moment over the square of its variance, less 3.
 *
 * Both moments divide by n, as SciPy's do by default.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs, and `skipNaN`
 * @returns the kurtosis, or NaN unless two values differ
 * @example
 * kurtosis([-1, 1]); // => -2
 * kurtosis([-1, 0, 1], { weights: [1, 6, 1] }); // => 1
 */
export const kurtosis: Whole<WeightOptions> = whole(["weights"], (x, options: WeightOptions) => {
  const { values, weights } = sampleOf(x, options);
  return standardMoment(4, values, weights) - 3;
});

export default kurtosis;
