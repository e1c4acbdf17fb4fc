import type { DataLike } from "@ogive/core-data";
import { numberThat, optional } from "@ogive/core-domain/checks";
import { readSided, type SidedOptions } from "@ogive/core-hypothesis/options";
import { type EstimateRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { readColumns } from "@ogive/core-hypothesis/sample";
import { pearsonTest } from "@ogive/core-test-statistics/correlation";

export interface PcorrtestOptions extends SidedOptions {
  /** The correlation under the null hypothesis, in (−1, 1). The default is 0. */
  rho?: number;
}

export interface PcorrtestResult extends EstimateRecord {
  /** The correlation of the sample. */
  pcorr: number;
  /** Only where `rho` is 0. */
  df?: number;
}

/** Fixes the options. */
function factory(options?: PcorrtestOptions): (x: DataLike, y: DataLike) => PcorrtestResult {
  const asCorrelation = numberThat((r) => Math.abs(r) < 1, "between -1 and 1");
  const { rho, ...settings } = readSided(options, { rho: optional(asCorrelation, 0) });
  return (first, second) => {
    const { x, y } = readColumns({ x: first, y: second }, settings);
    const { correlation, ...found } = pearsonTest(x, y, settings, rho);
    return sidedRecordOf(
      { ...found, pcorr: correlation, nullValue: rho },
      settings,
      "the correlation",
      { correlation },
    );
  };
}

/**
 * The test of Pearson's correlation between paired values. It is a t-test against 0, and uses
 * Fisher's z transform against any other value, and for the interval.
 *
 * @param x - a sample, of at least 3 values
 * @param y - the values that are paired with `x`
 * @param options - `rho` (0), the correlation under the null hypothesis; `alpha` (0.05); and
 * `alternative` ("two-sided", "less" or "greater")
 * @paired y
 * @returns the test's record, with `ci`, `nullValue`, the correlation `pcorr`, and the t-test's `df`
 * @example
 * const [x, y] = [[1, 2, 3, 4, 7], [2, 1, 5, 3, 9]];
 * pcorrtest(x, y).pValue; // => ~0.0414
 * pcorrtest.factory({ rho: 0.5 })(x, y).rejected; // => false
 */
export function pcorrtest(x: DataLike, y: DataLike, options?: PcorrtestOptions): PcorrtestResult {
  return factory(options)(x, y);
}
pcorrtest.factory = factory;

export default pcorrtest;
