import { type DataLike, isData, type List, valuesOf } from "@ogive/core-data";
import { unlessIndex } from "@ogive/core-domain/lenient";
import { type Multiset, quantileIn, quantileOf, quantilesOf, SORTED } from "@ogive/core-order";
import { METHODS } from "@ogive/core-order/quantiles";
import type { Definition, Keeping, Reduced, WeightOptions } from "@ogive/core-reduction";
import { checkSampleOptions, sampleOf } from "@ogive/core-reduction/sample";
import { fixedStatistic } from "@ogive/core-reduction/statistic";

export interface QuantileOptions extends WeightOptions {
  /** One of Hyndman and Fan's definitions, from 1 to 9, as R's `type`. The default is 7. */
  method?: number;
}

/** The ways to call `quantile`: for one probability, or for several. */
export interface Quantile {
  (x: DataLike, p: number, options?: QuantileOptions): number;
  <X extends DataLike, const O extends QuantileOptions & Keeping>(
    x: X,
    p: number,
    options: O,
  ): Reduced<X, O>;
  (x: DataLike, p: List<number>, options?: QuantileOptions): number[];
  /** Fixes everything but the sample. */
  factory(p: number, options?: QuantileOptions): (x: DataLike) => number;
  factory<const O extends QuantileOptions & Keeping>(
    p: number,
    options: O,
  ): <X extends DataLike>(x: X) => Reduced<X, O>;
  factory(p: List<number>, options?: QuantileOptions): (x: DataLike) => number[];
}

function definitionOf(p: number, method: number): Definition<Multiset> {
  return {
    name: "quantile",
    options: ["method"],
    ...SORTED,
    value: (set) => quantileIn(set, p, method),
    reduce: (N, x, strideX, offsetX) => quantileOf(N, x, strideX, offsetX, p, method),
    weighted: (x, weights) => quantilesOf(x, [p], method, weights)[0],
  };
}

function factory(
  p: number | List<number>,
  options: QuantileOptions = {},
): (x: DataLike) => unknown {
  const method = options?.method === undefined ? 7 : options.method;
  if (!(Number.isInteger(method) && METHODS[method - 1])) {
    throw new RangeError(
      `method must be a whole number from 1 to 9, not ${JSON.stringify(method)}`,
    );
  }
  if (typeof p === "number") return fixedStatistic(definitionOf(p, method), options);
  if (!isData(p)) throw new TypeError(`p must be a number or an array, not ${typeof p}`);
  checkSampleOptions(options, ["method", "weights"]);
  const [levels, fixed] = [Array.from(valuesOf("p", p)), { ...options }];
  return (x) => {
    const { values, weights } = sampleOf(x, fixed);
    return quantilesOf(values, levels, method, weights);
  };
}

/**
 * Sample quantiles, by any of Hyndman and Fan's (1996) nine methods.
 *
 * The default, 7, interpolates between the sorted values at index (n − 1) p, as R, NumPy and Excel's
 * PERCENTILE.INC do. Method 6 is Excel's PERCENTILE.EXC. Without weights it takes linear time.
 *
 * @param x - the sample, which is left as it was
 * @param p - a probability in [0, 1], or an array of them
 * @param options - `method`, from 1 to 9; `weights`, how often each value occurs; `skipNaN`;
 * and for one `p`, `dims` and `keepdims`
 * @returns a quantile for each `p`: NaN if `p` is out of range, or `x` is empty or holds a NaN
 * @example
 * quantile([7, 1, 3, 5], 0.5); // => 4
 * quantile([7, 1, 3, 5], [0, 0.25, 1]); // => [1, 2.5, 7]
 * quantile.factory(0.25, { method: 6 })([7, 1, 3, 5]); // => 1.5
 */
export const quantile: Quantile = Object.assign(
  (x: DataLike, p: number | List<number>, options?: QuantileOptions) =>
    factory(p, unlessIndex(options))(x),
  { factory },
) as Quantile;

export default quantile;
