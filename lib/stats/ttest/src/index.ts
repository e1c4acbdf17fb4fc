import type { DataLike } from "@ogive/core-data";
import { asFinite, optional } from "@ogive/core-domain/checks";
import { type Mappable, mappable } from "@ogive/core-hypothesis/mappable";
import { compareMean, type MeanRecord } from "@ogive/core-hypothesis/one-mean";
import { readSided, type SidedOptions, splitOptions } from "@ogive/core-hypothesis/options";
import { roundingOf } from "@ogive/core-hypothesis/rounding";
import { differencesOf, readSampleOrPairs } from "@ogive/core-hypothesis/sample";
import { checkVaries, summariesOf } from "@ogive/core-hypothesis/summary";
import { student } from "@ogive/core-null-distributions/student";
import type { Input } from "@ogive/core-strided";

export interface TtestOptions extends SidedOptions {
  /** The mean under the null hypothesis. The default is 0. */
  mu?: number;
}

export interface TtestResult extends MeanRecord {
  df: number;
}

/** The differences, made equal if they vary only by rounding, as 100.2 − 100.1 and 200.2 − 200.1 do. */
function pairedDifferences(x: Input, y: Input): Float64Array {
  const differences = differencesOf(x, y);
  const rounding = (i: number): number => roundingOf(x[i]) + roundingOf(y[i]);
  const isConstant = differences.every(
    (d, i) => Math.abs(d - differences[0]) <= rounding(i) + rounding(0),
  );
  return isConstant ? differences.fill(differences[0]) : differences;
}

/** Fixes the options. */
function factory(options?: TtestOptions): Mappable<[x: DataLike, y?: DataLike], TtestResult> {
  const settings = readSided(options, { mu: optional(asFinite, 0) });
  return mappable((first, second) => {
    const { x, y } = readSampleOrPairs(first, second, settings);
    const [name, method, sample] =
      y === undefined
        ? ["x", "One-sample t-test", { name: "x", values: x }]
        : ["x - y", "Paired t-test", { name: "(x - y)", values: pairedDifferences(x, y) }];
    const summaries = summariesOf([sample], 2, settings.mu);
    checkVaries(name, summaries.samples);
    const [{ n, stdev }] = summaries.samples;
    return compareMean(summaries, { stdev, df: n - 1, method }, student(n - 1), settings, name);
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
export function ttest(x: DataLike, y?: DataLike, options?: TtestOptions): TtestResult;
export function ttest(x: DataLike, options?: TtestOptions): TtestResult;
export function ttest(x: DataLike, ...rest: unknown[]): TtestResult {
  const [[y], options] = splitOptions<DataLike, TtestOptions>(rest, 1);
  return factory(options)(x, y);
}
ttest.factory = factory;

export default ttest;
