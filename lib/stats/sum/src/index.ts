import { scaled, weightedSum } from "@ogive/core-accumulate/deviations";
import { sumOver } from "@ogive/core-accumulate/totals";
import { type Reduction, reduction, type WeightOptions } from "@ogive/core-reduction";
import type { Input } from "@ogive/core-strided";

function weighted(x: Input, frequencies: Input): number {
  const [values, weights] = [scaled(x), scaled(frequencies)];
  const total = weightedSum(values.values, weights.values).value();
  // The two units together may be out of range where the sum is not.
  const unit = values.unit * weights.unit;
  return unit > 0 && unit < Infinity ? total * unit : total * values.unit * weights.unit;
}

/**
 * The sum of x, compensated for rounding.
 *
 * The strided form is `sum(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs, and `skipNaN`
 * @returns the sum, which is 0 if there are no values
 * @example
 * sum([1e100, 1, -1e100]); // => 1
 * sum([2, 5], { weights: [3, 1] }); // => 11
 * sum(2, [2, -5, 4], 2); // => 6
 */
export const sum: Reduction<WeightOptions> = reduction(
  (N, x, strideX, offsetX) => sumOver(1, N, x, strideX, offsetX),
  0,
  weighted,
);

export default sum;
