import { type Reduction, reduction } from "@ogive/core-reduction";
import { sumOver } from "./over.js";

/**
 * The sum of x, compensated for rounding.
 *
 * @param N - number of values
 * @param x - input array
 * @param strideX - step through `x`; a negative one starts from the far end
 * @returns the sum, which is 0 if there are no values
 * @example
 * sum(3, [2, -5, 4], 1); // => 1
 * sum(3, [1e100, 1, -1e100], 1); // => 1
 */
export const sum: Reduction = reduction(
  sumOver(() => 1),
  0,
);

export default sum;
