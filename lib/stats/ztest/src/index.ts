import type { DataLike } from "@ogive/core-data";
import { asFinite, asPositive, optional } from "@ogive/core-domain/checks";
import { compareMean, type MeanRecord } from "@ogive/core-hypothesis/one-mean";
import { readSided, type SidedOptions } from "@ogive/core-hypothesis/options";
import { readSample } from "@ogive/core-hypothesis/sample";
import { summariesOf } from "@ogive/core-hypothesis/summary";
import { NORMAL } from "@ogive/core-null-distributions/normal";

export interface ZtestOptions extends SidedOptions {
  /** The mean under the null hypothesis. The default is 0. */
  mu?: number;
}

/** What `ztest` returns. */
export type ZtestResult = MeanRecord;

/** Fixes everything but the sample. */
function factory(sigma: number, options?: ZtestOptions): (x: DataLike) => ZtestResult {
  asPositive("sigma", sigma);
  const settings = readSided(options, { mu: optional(asFinite, 0) });
  return (x) => {
    const summaries = summariesOf(
      [{ name: "x", values: readSample("x", x, settings) }],
      1,
      sigma,
      settings.mu,
    );
    const spread = { stdev: sigma * summaries.scale, method: "One-sample z-test" };
    return compareMean(summaries, spread, NORMAL, settings, "x");
  };
}

/**
 * The z-test of the mean of a sample whose standard deviation is known.
 *
 * @param x - the sample
 * @param sigma - the standard deviation of its population, above 0
 * @param options - `mu` (0), the mean under the null hypothesis; `alpha` (0.05); and `alternative`
 * ("two-sided", "less" or "greater")
 * @returns the test's record, with `ci`, `nullValue`, `mean`, and its standard error `sd`
 * @example
 * ztest([2, 4, 3, 1, 0], 2).pValue; // => ~0.0253
 * ztest.factory(1, { mu: 5 })([4, 4, 6, 6, 5]).ci; // => [~4.123, ~5.877]
 */
export function ztest(x: DataLike, sigma: number, options?: ZtestOptions): ZtestResult {
  return factory(sigma, options)(x);
}
ztest.factory = factory;

export default ztest;
