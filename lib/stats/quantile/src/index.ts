import {
  checkSampleOptions,
  numbersOf,
  sampleOf,
  type WeightOptions,
} from "@ogive/core-reduction/sample";
import { type Input, isArray } from "@ogive/core-strided";
import { METHODS, quantilesOf } from "./formula.js";

export interface QuantileOptions extends WeightOptions {
  /** One of Hyndman and Fan's definitions, from 1 to 9, as R's `type`. The default is 7. */
  method?: number;
}

/** The ways to call `quantile`: for one probability, or for several. */
export interface Quantile {
  (x: Input, p: number, options?: QuantileOptions): number;
  (x: Input, p: Input, options?: QuantileOptions): number[];
  /** Fixes everything but the sample. */
  factory(p: number, options?: QuantileOptions): (x: Input) => number;
  factory(p: Input, options?: QuantileOptions): (x: Input) => number[];
}

function factory(p: number | Input, options: QuantileOptions = {}): (x: Input) => unknown {
  const isSingle = typeof p === "number";
  if (!isSingle && !isArray(p)) {
    throw new TypeError(`p must be a number or an array, not ${typeof p}`);
  }
  checkSampleOptions(options, ["method", "weights"]);
  const { method = 7, ...ofSample } = options;
  if (!(Number.isInteger(method) && METHODS[method - 1])) {
    throw new RangeError(
      `method must be a whole number from 1 to 9, not ${JSON.stringify(method)}`,
    );
  }
  const levels = isSingle ? [p] : Array.from(numbersOf("p", p));
  return (x) => {
    const found = quantilesOf(sampleOf(x, ofSample), levels, method);
    return isSingle ? found[0] : found;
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
 * @param options - `method`, from 1 to 9; `weights`, how often each value occurs; `skipNaN`
 * @returns a quantile for each `p`: NaN if `p` is out of range, or `x` is empty or holds a NaN
 * @example
 * quantile([7, 1, 3, 5], 0.5); // => 4
 * quantile([7, 1, 3, 5], [0, 0.25, 1]); // => [1, 2.5, 7]
 * quantile.factory(0.25, { method: 6 })([7, 1, 3, 5]); // => 1.5
 */
export const quantile: Quantile = Object.assign(
  (x: Input, p: number | Input, options?: QuantileOptions) => factory(p, options)(x),
  { factory },
) as Quantile;

export default quantile;
