import { asFinite, optional } from "@ogive/core-hypothesis/checks";
import { inferenceOn } from "@ogive/core-hypothesis/inference";
import { type Mappable, mappable } from "@ogive/core-hypothesis/mappable";
import { readSided, type SidedOptions, splitOptions } from "@ogive/core-hypothesis/options";
import { type EstimateRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { differencesOf, readSampleOrPairs } from "@ogive/core-hypothesis/sample";
import { checkVaries, meanAbove, type Summary, summaryOf } from "@ogive/core-hypothesis/summary";
import { student } from "@ogive/core-null-distributions/student";
import type { Input } from "@ogive/core-strided";

export interface TtestOptions extends SidedOptions {
  /** The mean under the null hypothesis. The default is 0. */
  mu?: number;
}

export interface TtestResult extends EstimateRecord {
  /** The degrees of freedom: one less than the count. */
  df: number;
  /** The mean of `x`, or of x − y. */
  mean: number;
  /** The standard error of that mean. */
  sd: number;
}

function summaryOfPairs(x: Input, y: Input): Summary {
  const differences = differencesOf(x, y);
  const summary = summaryOf("(x - y)", differences, 2);
  // Differences such as 100.2 − 100.1 and 200.2 − 200.1 are unequal only by rounding.
  const rounding = (i: number): number => (Number.EPSILON / 2) * (Math.abs(x[i]) + Math.abs(y[i]));
  const isConstant = differences.every(
    (d, i) => Math.abs(d - differences[0]) <= rounding(i) + rounding(0),
  );
  return isConstant ? { ...summary, stdev: 0 } : summary;
}

/** Fixes the options. */
function factory(options?: TtestOptions): Mappable<[x: Input, y?: Input], TtestResult> {
  const { mu, ...settings } = readSided(options, { mu: optional(asFinite, 0) });
  return mappable((first, second) => {
    const { x, y } = readSampleOrPairs(first, second, settings);
    const [name, method, sample] =
      y === undefined
        ? ["x", "One-sample t-test", summaryOf("x", x, 2)]
        : ["x - y", "Paired t-test", summaryOfPairs(x, y)];
    checkVaries(name, [sample]);
    const { n, mean, stdev } = sample;
    const [df, sd] = [n - 1, stdev / Math.sqrt(n)];
    const estimate = { value: mean, excess: meanAbove(sample, mu), error: sd };
    const found = { ...inferenceOn(estimate, student(df), settings), df, mean, sd };
    return sidedRecordOf({ ...found, nullValue: mu, method }, settings, `the mean of ${name}`, {
      mean,
    });
  });
}

/**
 * Student's t-test of the mean of one sample, or of the differences within pairs.
 *
 * @param x - the sample, of at least 2 values
 * @param y - the values that are paired with `x`, to test x − y
 * @param options - `mu` (0), the mean under the null hypothesis; `alpha` (0.05); and `alternative`
 * ("two-sided", "less" or "greater")
 * @paired y
 * @returns the test's record, with `df`, `ci`, `nullValue`, `mean`, and its standard error `sd`
 * @example
 * ttest([2, 4, 3, 1, 0]).pValue; // => ~0.0474
 * ttest([5, 7, 9, 8], [4, 4, 5, 6], { alternative: "greater" }).pValue; // => ~0.0152
 * ttest.factory({ mu: 5 })([4, 4, 6, 6, 5]).ci; // => [~3.758, ~6.242]
 */
export function ttest(x: Input, y?: Input, options?: TtestOptions): TtestResult;
export function ttest(x: Input, options?: TtestOptions): TtestResult;
export function ttest(x: Input, ...rest: unknown[]): TtestResult {
  const [[y], options] = splitOptions<Input, TtestOptions>(rest, 1);
  return factory(options)(x, y);
}
ttest.factory = factory;

export default ttest;
