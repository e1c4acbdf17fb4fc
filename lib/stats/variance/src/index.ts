import { type Dispersion, type DispersionOptions, dispersionOf } from "@ogive/core-reduction";
import { varianceOf } from "@ogive/core-reduction/variance";

/** The options of `variance`. */
export type VarianceOptions = DispersionOptions;

/**
 * The variance of x: the sum of squared deviations from the mean, over N − `correction`.
 *
 * The strided form is `variance(N, correction, x, strideX)`.
 *
 * @param x - the values
 * @param options - `correction`, 1 for a sample (the default) or 0 for a population; `weights`;
 * `skipNaN`; `dims` and `keepdims`
 * @returns the variance, or NaN unless N is above both 0 and `correction`
 * @example
 * variance([4, 7, 13, 16]); // => 30
 * variance([1, 5], { weights: [3, 1], correction: 0 }); // => 3
 * variance(4, 0, [4, 7, 13, 16], 1); // => 22.5
 */
export const variance: Dispersion = dispersionOf((correction) => varianceOf(correction, false));

export default variance;
