import { type Dispersion, type DispersionOptions, dispersionOf } from "@ogive/core-reduction";
import { varianceOf } from "@ogive/core-reduction/variance";

/** The options of `stdev`. */
export type StdevOptions = DispersionOptions;

/**
 * The standard deviation of x: the square root of its variance.
 *
 * The strided form is `stdev(N, correction, x, strideX)`.
 *
 * @param x - the values
 * @param options - `correction`, 1 for a sample (the default) or 0 for a population; `weights`;
 * `skipNaN`; `dims` and `keepdims`
 * @returns the standard deviation, or NaN unless N is above both 0 and `correction`
 * @example
 * stdev([2, 5, 8]); // => 3
 * stdev([1, 5], { correction: 0 }); // => 2
 * stdev(3, 1, [2, 5, 8], 1); // => 3
 */
export const stdev: Dispersion = dispersionOf((correction) => varianceOf(correction, true));

export default stdev;
