import { Mean } from "@ogive/core-accumulate";
import { type Reduction, reduction } from "@ogive/core-reduction";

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
export const mean: Reduction = reduction((N, x, strideX, offsetX) => {
  const average = new Mean();
  for (let i = 0; i < N; i++) average.add(x[offsetX + i * strideX]);
  return average.value();
});

export default mean;
