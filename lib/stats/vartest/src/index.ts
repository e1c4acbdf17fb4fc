import type { DataLike } from "@ogive/core-data";
import { logRatio } from "@ogive/core-elementary";
import { asPositive, optional } from "@ogive/core-domain/checks";
import { asGroups } from "@ogive/core-hypothesis/groups";
import { intervalOf, significanceOf } from "@ogive/core-hypothesis/inference";
import { readSided, splitOptions } from "@ogive/core-hypothesis/options";
import { type EstimateRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { checkEachVaries, summariesOf } from "@ogive/core-hypothesis/summary";
import {
  type Grouped,
  onTwoSamples,
  type TwoSampleOptions,
  type TwoSampleRecord,
  type TwoSampleTest,
} from "@ogive/core-hypothesis/two-samples";
import { fTails } from "@ogive/core-null-distributions/f";
import { isf, quantile } from "@ogive/dists-f-quantile";

export interface VartestOptions extends TwoSampleOptions {
  /** The variance of `x` over that of `y`, under the null hypothesis. The default is 1. */
  ratio?: number;
}

export interface VartestResult extends EstimateRecord, TwoSampleRecord {
  df: [dfX: number, dfY: number];
  dfX: number;
  dfY: number;
  xvar: number;
  yvar: number;
}

/** Fixes the options. */
function factory(options?: VartestOptions): TwoSampleTest<VartestResult> {
  const { ratio, ...settings } = readSided(options, {
    groups: asGroups,
    ratio: optional(asPositive, 1),
  });
  return onTwoSamples(settings, (x, y) => {
    const { samples, scale } = summariesOf([x, y], 2);
    checkEachVaries(samples);
    const [a, b] = samples;
    const df: VartestResult["df"] = [a.n - 1, b.n - 1];
    const root = a.stdev / b.stdev;
    const statistic = (root / ratio) * root;
    const logStatistic = 2 * logRatio(a.stdev, b.stdev) - Math.log(ratio);
    const bound = (p: number, upper: boolean): number =>
      (root / (upper ? quantile : isf)(p, ...df)) * root;
    const variances = { xvar: a.variance / scale ** 2, yvar: b.variance / scale ** 2 };
    const found = {
      ...significanceOf(fTails(statistic, logStatistic, ...df), settings),
      statistic,
      ci: intervalOf(bound, settings, [0, Infinity]),
      df,
      dfX: df[0],
      dfY: df[1],
      ...variances,
      nullValue: ratio,
      method: "F test for comparing two variances",
    };
    return sidedRecordOf(
      found,
      settings,
      `the variance of ${x.name} over that of ${y.name}`,
      variances,
    );
  });
}

/**
 * The F test of the ratio between the variances of two normal samples.
 *
 * @param x - a sample
 * @param y - the other sample, of any length. Without it, the option `groups` splits `x` in two.
 * @param options - `ratio` (1), the variance of `x` over that of `y` under the null hypothesis;
 * `alpha` (0.05); and `alternative` ("two-sided", "less" or "greater")
 * @returns the test's record, with `ci`, `nullValue`, `xvar`, `yvar`, and `df`, which is
 * `[dfX, dfY]`
 * @example
 * const [x, y] = [[610, 610, 550, 590, 565, 570], [560, 550, 580, 550, 560, 590, 550, 590]];
 * vartest(x, y).pValue; // => ~0.399
 * vartest.factory({ ratio: 2 })(x, y).statistic; // => ~0.988
 */
export function vartest(x: DataLike, options: Grouped<VartestOptions>): VartestResult;
export function vartest(x: DataLike, y: DataLike, options?: VartestOptions): VartestResult;
export function vartest(x: DataLike, ...rest: unknown[]): VartestResult {
  const [[y], options] = splitOptions<DataLike, VartestOptions>(rest, 1);
  return factory(options)(x, y);
}
vartest.factory = factory;

export default vartest;
