import { scaled, weightedSum } from "@ogive/core-accumulate/deviations";
import { totalOver } from "@ogive/core-accumulate/total";
import { sumOver } from "@ogive/core-accumulate/totals";
import { inUnits } from "@ogive/core-accumulate/unit";
import { type Reduction, reductionOf, type WeightOptions } from "@ogive/core-reduction";
import { SumSlider, TOTAL } from "@ogive/core-summary/total";

/**
 * The sum of x, compensated for rounding.
 *
 * The strided form is `sum(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs; `skipNaN`; `dims` and `keepdims`
 * @returns the sum, which is 0 if there are no values
 * @example
 * sum([1e100, 1, -1e100]); // => 1
 * sum([2, 5], { weights: [3, 1] }); // => 11
 * sum(2, [2, -5, 4], 2); // => 6
 */
export const sum: Reduction<WeightOptions> = reductionOf({
  name: "sum",
  ...TOTAL,
  value: (total) => totalOver(total, 1),
  ofNone: 0,
  slider: (window) => new SumSlider(window, 1),
  reduce: (N, x, strideX, offsetX) => sumOver(1, N, x, strideX, offsetX),
  weighted(x, frequencies) {
    const [values, weights] = [scaled(x), scaled(frequencies)];
    return inUnits(weightedSum(values.values, weights.values).value(), values.unit, weights.unit);
  },
});

export default sum;
