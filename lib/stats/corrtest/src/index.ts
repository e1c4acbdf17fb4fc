import type { DataLike } from "@ogive/core-data";
import { asFlag, choice, optional } from "@ogive/core-domain/checks";
import { readSided, type Sided, type SidedOptions } from "@ogive/core-hypothesis/options";
import { checkOrdered } from "@ogive/core-hypothesis/ranks";
import { type Interval, type SidedRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { checkPaired, checkSample, readColumns } from "@ogive/core-hypothesis/sample";
import { type Ranking, rankingOf } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";
import { type Association, pearsonTest } from "@ogive/core-test-statistics/correlation";
import type { CorrelationMethod } from "@ogive/stats-correlation";
import { kendallTest } from "./kendall.js";
import { spearmanTest } from "./spearman.js";

export interface CorrtestOptions extends SidedOptions {
  /** The default is `"pearson"`. */
  method?: CorrelationMethod;
  /** Whether a test by ranks is exact where there are no ties. By default it is for few pairs. */
  exact?: boolean;
}

export interface CorrtestResult extends SidedRecord {
  correlation: number;
  nullValue: number;
  /** Only for Pearson's. */
  ci?: Interval;
  /** Only where the p-value comes from Student's t. */
  df?: number;
}

function rankingFor(name: string, x: Input): Ranking {
  checkSample(name, x);
  return checkOrdered(name, rankingOf(x));
}

function associate(
  x: Input,
  y: Input,
  { method, exact, ...settings }: Sided & CorrtestOptions,
): Association {
  if (method === "pearson") return pearsonTest(x, y, settings);
  checkPaired(x, y, 2);
  const test = method === "spearman" ? spearmanTest : kendallTest;
  return test(rankingFor("x", x), rankingFor("y", y), settings, exact);
}

/** Fixes the options. */
function factory(options?: CorrtestOptions): (x: DataLike, y: DataLike) => CorrtestResult {
  const settings = readSided(options, {
    method: choice("pearson", "spearman", "kendall"),
    exact: optional(asFlag),
  });
  if (settings.method === "pearson" && settings.exact !== undefined) {
    throw new TypeError('exact is for the methods "spearman" and "kendall"');
  }
  return (first, second) => {
    const { x, y } = readColumns({ x: first, y: second }, settings);
    const found = { ...associate(x, y, settings), nullValue: 0 };
    return sidedRecordOf(found, settings, "the correlation", { correlation: found.correlation });
  };
}

/**
 * Tests whether paired values are correlated, by Pearson's r, Spearman's rho or Kendall's tau-b.
 *
 * Without ties, the p-value is exact up to 12 pairs for Spearman's and 49 for Kendall's, and
 * `exact: true` raises those limits to 16 and 150. `method` says whether it was.
 *
 * @param x - a sample
 * @param y - the values that are paired with `x`
 * @param options - `method` ("pearson", "spearman" or "kendall"); `exact`; `alpha` (0.05); and
 * `alternative` ("two-sided", "less" or "greater")
 * @paired y
 * @returns the test's record, with `correlation`, and for Pearson's `ci` and `df`
 * @example
 * const [x, y] = [[1, 2, 3, 4, 7], [2, 1, 5, 3, 9]];
 * corrtest(x, y).correlation; // => ~0.893
 * corrtest(x, y, { method: "spearman" }).pValue; // => ~0.1333
 * corrtest.factory({ method: "kendall" })(x, y).pValue; // => ~0.2333
 */
export function corrtest(x: DataLike, y: DataLike, options?: CorrtestOptions): CorrtestResult {
  return factory(options)(x, y);
}
corrtest.factory = factory;

export default corrtest;
