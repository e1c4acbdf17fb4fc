import type { DataLike } from "@ogive/core-data";
import { asFinite, choice, optional } from "@ogive/core-domain/checks";
import { asGroups } from "@ogive/core-hypothesis/groups";
import { readSided, splitOptions } from "@ogive/core-hypothesis/options";
import { checkVaries, pooled, summariesOf, type Summary } from "@ogive/core-hypothesis/summary";
import { compareMeans, type MeansRecord } from "@ogive/core-hypothesis/two-means";
import {
  type Grouped,
  onTwoSamples,
  type TwoSampleOptions,
  type TwoSampleTest,
} from "@ogive/core-hypothesis/two-samples";
import { student } from "@ogive/core-null-distributions/student";

export interface Ttest2Options extends TwoSampleOptions {
  /** The mean of `x` less that of `y`, under the null hypothesis. The default is 0. */
  difference?: number;
  /** The default is `"unequal"`, which is Welch's test. */
  variance?: "unequal" | "equal";
}

export interface Ttest2Result extends MeansRecord {
  df: number;
}

/** The standard error of a difference in means, and its degrees of freedom. */
interface Spread {
  method: string;
  error: number;
  df: number;
}

function welch(x: Summary, y: Summary): Spread {
  const [errorX, errorY] = [x.stdev / Math.sqrt(x.n), y.stdev / Math.sqrt(y.n)];
  const error = Math.hypot(errorX, errorY);
  const df = 1 / ((errorX / error) ** 4 / (x.n - 1) + (errorY / error) ** 4 / (y.n - 1));
  return { method: "Welch two-sample t-test", error, df };
}

function classical(x: Summary, y: Summary): Spread {
  const { stdev, df } = pooled([x, y]);
  return { method: "Two-sample t-test", error: stdev * Math.sqrt(1 / x.n + 1 / y.n), df };
}

/** Fixes the options. */
function factory(options?: Ttest2Options): TwoSampleTest<Ttest2Result> {
  const { variance, ...settings } = readSided(options, {
    groups: asGroups,
    difference: optional(asFinite, 0),
    variance: choice("unequal", "equal"),
  });
  const [spreadOf, least] = variance === "equal" ? [classical, 1] : [welch, 2];
  return onTwoSamples(settings, (x, y) => {
    const summaries = summariesOf([x, y], least, settings.difference);
    const [a, b] = summaries.samples;
    checkVaries(`each of ${x.name} and ${y.name}`, [a, b]);
    const spread = spreadOf(a, b);
    return compareMeans(summaries, spread, student(spread.df), settings);
  });
}

/**
 * The t-test of the difference between the means of two independent samples. By default it is
 * Welch's, which lets their variances differ.
 *
 * @param x - a sample
 * @param y - the other sample, of any length. Without it, the option `groups` splits `x` in two.
 * @param options - `difference` (0), the mean of `x` less that of `y` under the null hypothesis;
 * `variance` ("unequal" or "equal"); `alpha` (0.05); and `alternative` ("two-sided", "less" or
 * "greater")
 * @returns the test's record, with `df`, `ci`, `nullValue`, `xmean` and `ymean`
 * @example
 * const [x, y] = [[2, 3, 1, 4], [1, 2, 3, 1, 2, 5, 3, 4]];
 * ttest2(x, y).rejected; // => false
 * ttest2([5, 1, 7, 2], { groups: ["b", "a", "b", "a"] }).xmean; // => 1.5
 * ttest2.factory({ variance: "equal" })(x, y).pValue; // => ~0.8848
 */
export function ttest2(x: DataLike, options: Grouped<Ttest2Options>): Ttest2Result;
export function ttest2(x: DataLike, y: DataLike, options?: Ttest2Options): Ttest2Result;
export function ttest2(x: DataLike, ...rest: unknown[]): Ttest2Result {
  const [[y], options] = splitOptions<DataLike, Ttest2Options>(rest, 1);
  return factory(options)(x, y);
}
ttest2.factory = factory;

export default ttest2;
