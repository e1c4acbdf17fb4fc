import type { DataLike } from "@ogive/core-data";
import { logSumExp } from "@ogive/core-elementary";
import {
  type Alternative,
  type Finding,
  resultOf,
  sortedSample,
  type TestOptions,
  type TestResult,
} from "@ogive/core-hypothesis";
import { asGroups } from "@ogive/core-hypothesis/groups";
import { approximatedFor, fromLogPValue, withLog } from "@ogive/core-hypothesis/inference";
import { readCdfOptions, splitOptions } from "@ogive/core-hypothesis/options";
import type { Significance } from "@ogive/core-hypothesis/result";
import {
  type Grouped,
  onTwoSamples,
  type TwoSampleOptions,
  type TwoSampleRecord,
} from "@ogive/core-hypothesis/two-samples";
import { exact, logAsymptotic } from "./distribution.js";
import { logFarTail } from "./far-tail.js";

export type { TestOptions, TestResult };

export interface Kstest2Options extends TestOptions, TwoSampleOptions {}

export interface Kstest2Result extends TestResult, TwoSampleRecord {}

/** The exact p-value visits at most m n points of the lattice, and usually far fewer. */
const EXACT_UP_TO = 1e9;

/** How far a lead of the cdf of x over that of y goes towards each alternative. */
const EXTENT: Record<Alternative, (lead: number) => number> = {
  "two-sided": Math.abs,
  less: (lead) => -lead,
  greater: (lead) => lead,
};

/** Below this, the paths that `exact` drops may be a large share of its result. */
const LEAST_EXACT = 1e-280;

function amongSplits(
  m: number,
  n: number,
  stops: Uint8Array,
  widest: number,
  alternative: Alternative,
): Significance {
  const extent = EXTENT[alternative];
  const pValue = exact(m, n, stops, (lead) => extent(lead) >= widest);
  if (pValue > LEAST_EXACT) return withLog(pValue);
  // This far out, next to no path crosses on both sides.
  const logAbove = alternative === "less" ? -Infinity : logFarTail(m, n, stops, widest);
  const logBelow = alternative === "greater" ? -Infinity : logFarTail(n, m, stops, widest);
  return fromLogPValue(logSumExp(logAbove, logBelow));
}

function compare(x: Float64Array, y: Float64Array, alternative: Alternative): Finding {
  const [m, n, extent] = [x.length, y.length, EXTENT[alternative]];
  const stops = new Uint8Array(m + n + 1);
  // Leads are whole numbers, so they compare without rounding.
  let widest = 0;
  for (let i = 0, j = 0; i < m || j < n; ) {
    const value = Math.min(i < m ? x[i] : Infinity, j < n ? y[j] : Infinity);
    while (i < m && x[i] === value) i++;
    while (j < n && y[j] === value) j++;
    stops[i + j] = 1;
    widest = Math.max(widest, extent(i * n - j * m));
  }
  const statistic = widest / (m * n);
  const isExact = m * n <= EXACT_UP_TO;
  const z = statistic * Math.sqrt((m * n) / (m + n));
  const significance = isExact
    ? amongSplits(m, n, stops, widest, alternative)
    : fromLogPValue(logAsymptotic(z, alternative === "two-sided"));
  const method = `${isExact ? "Exact" : "Asymptotic"} two-sample Kolmogorov-Smirnov test`;
  const warnings = approximatedFor("the sizes of the samples", !isExact);
  return { method, statistic, ...significance, ties: stops.includes(0, 1), warnings };
}

/**
 * The two-sample Kolmogorov-Smirnov test of whether `x` and `y` come from one distribution.
 *
 * The p-value is exact, ties included, while the product of the two sizes is at most 1e9. Beyond
 * that it is asymptotic, and ties make it too large. `method` says which was used.
 *
 * @param x - a sample, which is left as it was
 * @param y - the other sample. Without it, the option `groups` splits `x` in two.
 * @param options - `alpha` (0.05), `sorted` (false), and `alternative` ("two-sided"; "less" or
 * "greater" if the cdf of `x` may lie below or above that of `y`)
 * @returns the same record as `kstest`
 * @example
 * kstest2([1, 2], [3, 4, 5, 6]).pValue; // => ~0.1333
 * kstest2([1, 2], [3, 4, 5, 6], { alternative: "greater" }).pValue; // => ~0.0667
 */
export function kstest2(x: DataLike, options: Grouped<Kstest2Options>): Kstest2Result;
export function kstest2(x: DataLike, y: DataLike, options?: Kstest2Options): Kstest2Result;
export function kstest2(x: DataLike, ...rest: unknown[]): Kstest2Result {
  const [[y], options] = splitOptions<DataLike, Kstest2Options>(rest, 1);
  const settings = readCdfOptions(options, { groups: asGroups });
  return onTwoSamples(settings, (a, b) => {
    const [first, second] = [a, b].map(({ name, values }) =>
      sortedSample(name, values, settings.sorted),
    );
    return resultOf(
      compare(first, second, settings.alternative),
      settings,
      `the cdf of ${b.name}`,
      a.name,
    );
  })(x, y);
}

export default kstest2;
