import { type Dispersion, dispersion } from "@ogive/core-reduction";
import { variance } from "@ogive/stats-variance";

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
export const stdev: Dispersion = dispersion(
  (correction) => (N, x, strideX, offsetX) =>
    Math.sqrt(variance.ndarray(N, correction, x, strideX, offsetX)),
);

export default stdev;
