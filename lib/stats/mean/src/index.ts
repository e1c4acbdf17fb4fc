import { weightedMean, scaled } from "@ogive/core-accumulate/deviations";
import { totalOver } from "@ogive/core-accumulate/total";
import { sumOver } from "@ogive/core-accumulate/totals";
import { interpolate } from "@ogive/core-domain";
import { type Reduction, reductionOf, type WeightOptions } from "@ogive/core-reduction";
import type { Recurrence } from "@ogive/core-summary";
import { SumSlider, TOTAL } from "@ogive/core-summary/total";

/**
 * The arithmetic mean of x, from a compensated sum.
 *
 * The strided form is `mean(N, x, strideX)`.
 *
 * @param x - the values
 * @param options - `weights`, how often each value occurs; `skipNaN`; `dims` and `keepdims`
 * @returns the mean, or NaN if there are no values
 * @example
 * mean([2, -5, 9]); // => 2
 * mean([2, 6], { weights: [3, 1] }); // => 3
 * mean.factory({ skipNaN: true })([1, NaN, 3]); // => 2
 * mean([[1, 2], [3, 6]], { dims: [0] }); // => [2, 4]
 * mean(2, [1e308, 1e308], 1); // => 1e308
 */
export const mean: Reduction<WeightOptions> = reductionOf({
  name: "mean",
  ...TOTAL,
  value: (total) => totalOver(total, total.count),
  exponential: (alpha): Recurrence<{ count: number; mean: number }> => ({
    empty: () => ({ count: 0, mean: 0 }),
    add(state, x) {
      state.mean = state.count++ === 0 || alpha === 1 ? x : interpolate(state.mean, x, alpha);
    },
    value: (state) => state.mean,
  }),
  slider: (window) => new SumSlider(window, window),
  reduce: (N, x, strideX, offsetX) => sumOver(N, N, x, strideX, offsetX),
  weighted(x, frequencies) {
    const { values, unit } = scaled(x);
    return weightedMean(values, scaled(frequencies).values) * unit;
  },
});

export default mean;
