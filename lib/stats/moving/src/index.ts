import type { DataLike } from "@ogive/core-data";
import { checkFlag } from "@ogive/core-domain/options";
import { type DimOptions, runAlong, type Series } from "@ogive/core-reduction/series";
import {
  centeredSeriesOf,
  columnsOf,
  type PairStatistic,
  type RunningOptions,
  seriesOf,
  settingsOf,
  type Statistic,
} from "@ogive/core-running";
import { type ArrayForms, arrayForms } from "@ogive/core-strided";
import { copy } from "@ogive/core-strided/copy";
import { gathered } from "@ogive/core-strided/numbers";

export interface MovingOptions extends RunningOptions, DimOptions {
  /** Whether an odd window lies around its position, and not before it. The default is false. */
  center?: boolean;
}

/** A moving statistic, as a function of the data alone. */
export interface FixedMoving extends ArrayForms {
  <X extends DataLike>(x: X): Series<X>;
}

/** The ways to call `moving`. */
export interface Moving {
  <X extends DataLike>(x: X, statistic: Statistic, options?: MovingOptions): Series<X>;
  <X extends DataLike>(
    x: readonly [X, DataLike],
    statistic: PairStatistic,
    options?: MovingOptions,
  ): Series<X>;
  /** Fixes the statistic and the options. */
  factory(statistic: Statistic, options?: MovingOptions): FixedMoving;
  factory(
    statistic: PairStatistic,
    options?: MovingOptions,
  ): <X extends DataLike>(x: readonly [X, DataLike]) => Series<X>;
}

const doubles = (x: ArrayLike<number>): Float64Array =>
  x instanceof Float64Array ? x : new Float64Array(x);

function factory(statistic: PairStatistic, options: MovingOptions = {}): (x: unknown) => unknown {
  const settings = settingsOf(statistic, options, ["center", "dim"]);
  const { summary, window = 0 } = settings;
  const { center = false, dim } = options;
  checkFlag("center", center);
  if (center && window % 2 === 0) throw new RangeError("center needs an odd window");
  function run(...lines: ArrayLike<number>[]): Float64Array {
    const [x, y] = lines.map(doubles);
    return center ? centeredSeriesOf({ ...settings, window }, x, y) : seriesOf(settings, x, y);
  }
  const fixed = (x: unknown): unknown => runAlong(columnsOf(x, summary), dim, run);
  if (summary.isPaired) return fixed;
  const forms = arrayForms((N, x, strideX, offsetX, y, strideY, offsetY) =>
    copy(N, run(gathered(N, x, strideX, offsetX)), 1, 0, y, strideY, offsetY),
  );
  return Object.assign(fixed, forms);
}

/**
 * A statistic up to each position: of a window, of all values so far, or with exponential weights.
 *
 * Each result is that of the statistic on its own window, to rounding. A value that has left the
 * window leaves no trace, however large it was.
 *
 * @param x - the values, or `[x, y]` for a statistic of pairs
 * @param statistic - such as `stdev` or `quantile.factory(0.99)`, or any function of an array
 * @param options - `window`, `alpha` or `halfLife`; `minCount`; `center`; `skipNaN`; `dim`
 * @returns a new array of the same kind and shape
 * @example
 * moving([1, 2, 1e9, 3, 4, 5], stats.stdev, { window: 3 }).at(-1); // => 1
 * moving([1, 3, 8], stats.mean, { window: 2, minCount: 2 }); // => [NaN, 2, 5.5]
 * moving.factory(stats.median, { window: 3, center: true })([1, 9, 2, 4]); // => [5, 2, 4, 3]
 */
export const moving: Moving = Object.assign(
  (x: unknown, statistic: PairStatistic, options?: MovingOptions) => factory(statistic, options)(x),
  { factory },
) as Moving;

export default moving;
