import type { DataLike } from "@ogive/core-data";
import { asFinite, asPositive, optional } from "@ogive/core-domain/checks";
import { asGroups } from "@ogive/core-hypothesis/groups";
import { readSided } from "@ogive/core-hypothesis/options";
import { summariesOf } from "@ogive/core-hypothesis/summary";
import { compareMeans, type MeansRecord } from "@ogive/core-hypothesis/two-means";
import {
  type Grouped,
  onTwoSamples,
  type TwoSampleOptions,
  type TwoSampleTest,
} from "@ogive/core-hypothesis/two-samples";
import { NORMAL } from "@ogive/core-null-distributions/normal";

export interface Ztest2Options extends TwoSampleOptions {
  /** The mean of `x` less that of `y`, under the null hypothesis. The default is 0. */
  difference?: number;
}

/** The record of `ztest2`. */
export type Ztest2Result = MeansRecord;

/** Fixes everything but the samples. */
function factory(
  sigmax: number,
  sigmay: number,
  options?: Ztest2Options,
): TwoSampleTest<Ztest2Result> {
  asPositive("sigmax", sigmax);
  asPositive("sigmay", sigmay);
  const settings = readSided(options, { groups: asGroups, difference: optional(asFinite, 0) });
  return onTwoSamples(settings, (x, y) => {
    const summaries = summariesOf([x, y], 1, sigmax, sigmay, settings.difference);
    const { samples, scale } = summaries;
    const errors = [sigmax, sigmay].map((sigma, i) => (sigma * scale) / Math.sqrt(samples[i].n));
    const error = Math.hypot(...errors);
    return compareMeans(summaries, { error, method: "Two-sample z-test" }, NORMAL, settings);
  });
}

/**
 * The z-test of the difference between the means of two samples with known standard deviations.
 *
 * @param x - a sample
 * @param y - the other sample, of any length. Without it, the option `groups` splits `x` in two.
 * @param sigmax - the standard deviation of the population of `x`, above 0
 * @param sigmay - that of `y`
 * @param options - `difference` (0), the mean of `x` less that of `y` under the null hypothesis;
 * `alpha` (0.05); and `alternative` ("two-sided", "less" or "greater")
 * @returns the test's record, with `ci`, `nullValue`, `xmean` and `ymean`
 * @example
 * ztest2([9, 11], [4, 6], 1, 1).statistic; // => ~5
 * ztest2.factory(1, 1, { difference: 3 })([9, 11], [4, 6]).pValue; // => ~0.0455
 */
export function ztest2(
  x: DataLike,
  sigmax: number,
  sigmay: number,
  options: Grouped<Ztest2Options>,
): Ztest2Result;
export function ztest2(
  x: DataLike,
  y: DataLike,
  sigmax: number,
  sigmay: number,
  options?: Ztest2Options,
): Ztest2Result;
export function ztest2(x: DataLike, ...rest: unknown[]): Ztest2Result {
  const y = typeof rest[0] === "number" ? undefined : (rest.shift() as DataLike);
  return factory(...(rest as Parameters<typeof factory>))(x, y);
}
ztest2.factory = factory;

export default ztest2;
