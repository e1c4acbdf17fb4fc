import { type Reduction, reduction } from "@ogive/core-reduction";
import { sumOver } from "@ogive/stats-sum/over";

/**
 * The arithmetic mean of x, from a compensated sum.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @returns the mean, or NaN if there are no values
 * @example
 * mean(3, [2, -5, 9], 1); // => 2
 * mean(2, [1e308, 1e308], 1); // => 1e308
 */
export const mean: Reduction = reduction(sumOver((N) => N));

export default mean;
