import type { Dispersion } from "@ogive/core-reduction";
import { spreadOf } from "./spread.js";

/**
 * The variance of x: the sum of squared deviations from the mean, over N − `correction`.
 *
 * @param N - number of values
 * @param correction - 1 for a sample, 0 for a whole population
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @returns the variance, or NaN unless N is above both 0 and `correction`
 * @example
 * variance(4, 1, [4, 7, 13, 16], 1); // => 30
 * variance(4, 0, [4, 7, 13, 16], 1); // => 22.5
 */
export const variance: Dispersion = spreadOf(false);

export default variance;
