import type { DataLike } from "@ogive/core-data";
import { lineFitOf, type PairOptions, pairsOf } from "@ogive/core-association/pairs";
import { asFlag, optional } from "@ogive/core-domain/checks";
import { intervalOf } from "@ogive/core-hypothesis/inference";
import { asAlpha, readOptions } from "@ogive/core-hypothesis/options";
import type { Interval } from "@ogive/core-hypothesis/result";
import { checkLength } from "@ogive/core-hypothesis/sample";
import { student } from "@ogive/core-null-distributions/student";
import type { Input } from "@ogive/core-strided";

/** The options of `linregress`. */
export interface LinregressOptions extends PairOptions {
  /** The interval has the level 1 − alpha. The default is 0.05. */
  alpha?: number;
}

/** The line of least squares: y = intercept + slope × x. */
export interface Regression {
  slope: number;
  intercept: number;
  /** The standard error of the slope. */
  slopeError: number;
  /** That of the intercept. */
  interceptError: number;
  /** The confidence interval of the slope. */
  ci: Interval;
  /** The two-sided p-value of a slope of 0. */
  pValue: number;
  /** The share of the variance of `y` that the line accounts for. */
  r2: number;
}

function regress(x: Input, y: Input, alpha: number): Regression {
  checkLength("x", x, 2);
  const { moments, r, unexplained, t } = lineFitOf(x, y);
  const { x: across, y: up, sumOfProducts } = moments;
  if (across.sumOfSquares === 0) throw new RangeError("x is constant, so no line has a slope");
  const [df, units, slope] = [
    x.length - 2,
    up.unit / across.unit,
    sumOfProducts / across.sumOfSquares,
  ];
  const residual = up.sumOfSquares === 0 ? 0 : unexplained * up.sumOfSquares;
  const error = df > 0 ? Math.sqrt(residual / df / across.sumOfSquares) : NaN;
  const rootMeanSquare = Math.hypot(
    across.origin + across.shift,
    Math.sqrt(across.sumOfSquares / x.length),
  );
  const bound = (p: number, upper: boolean): number =>
    (slope + (upper ? error : -error) * student(df).isf(p)) * units;
  return {
    slope: slope * units,
    intercept: (up.origin - slope * across.origin + (up.shift - slope * across.shift)) * up.unit,
    slopeError: error * units,
    interceptError: error * rootMeanSquare * up.unit,
    ci: intervalOf(bound, { alpha, alternative: "two-sided" }),
    pValue: df > 0 ? 2 * student(df).sf(Math.abs(t)) : NaN,
    r2: r * r,
  };
}

/** Fixes the options. */
function factory(options?: LinregressOptions): (x: DataLike, y: DataLike) => Regression {
  const { skipNaN, alpha } = readOptions(options, {
    alpha: asAlpha,
    skipNaN: optional(asFlag, false),
  });
  return (x, y) => regress(...pairsOf(x, y, skipNaN), alpha);
}

/**
 * The straight line that fits `y` against `x` by least squares.
 *
 * @param x - the predictor, with at least 2 different values
 * @param y - the response to each
 * @param options - `skipNaN` (false), to leave out each pair that holds a NaN; and `alpha` (0.05)
 * @paired y
 * @returns `slope`, `intercept`, `slopeError`, `interceptError`, the slope's `ci`, `pValue` and `r2`,
 * which are NaN if a value is not finite. Two points give no error or p-value, and a constant `y` no p-value or `r2`.
 * @example
 * linregress([1, 2, 3, 4], [1, 3, 2, 9]).slope; // => ~2.3
 * linregress.factory({ skipNaN: true })([1, 2, 3, 4], [3, 5, NaN, 9]).intercept; // => ~1
 */
export function linregress(x: DataLike, y: DataLike, options?: LinregressOptions): Regression {
  return factory(options)(x, y);
}
linregress.factory = factory;

export default linregress;
