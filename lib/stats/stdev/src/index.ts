import type { Dispersion } from "@ogive/core-reduction";
import { spreadOf } from "@ogive/stats-variance/spread";

/**
 * The standard deviation of x: the square root of its variance.
 *
 * @param N - number of values
 * @param correction - 1 for a sample, 0 for a whole population
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @returns the standard deviation, or NaN unless N is above both 0 and `correction`
 * @example
 * stdev(3, 1, [2, 5, 8], 1); // => 3
 */
export const stdev: Dispersion = spreadOf(true);

export default stdev;
