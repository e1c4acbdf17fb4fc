import { average, scaled } from "@ogive/core-accumulate/deviations";
import { sumOver } from "@ogive/core-accumulate/totals";
import { type Reduction, reduction, type WeightOptions } from "@ogive/core-reduction";
import type { Input } from "@ogive/core-strided";

function weighted(x: Input, frequencies: Input): number {
  const { values, unit } = scaled(x);
  return average(values, scaled(frequencies).values) * unit;
}

/**
 * The arithmetic mean of x, from a compensated sum.
 *
 * The strided form is `mean(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs, and `skipNaN`
 * @returns the mean, or NaN if there are no values
 * @example
 * mean([2, -5, 9]); // => 2
 * mean([2, 6], { weights: [3, 1] }); // => 3
 * mean.factory({ skipNaN: true })([1, NaN, 3]); // => 2
 * mean(2, [1e308, 1e308], 1); // => 1e308
 */
export const mean: Reduction<WeightOptions> = reduction(
  (N, x, strideX, offsetX) => sumOver(N, N, x, strideX, offsetX),
  NaN,
  weighted,
);

export default mean;
