import type { DataLike } from "@ogive/core-data";
import { asFinite, asFlag, optional } from "@ogive/core-domain/checks";
import { asGroups } from "@ogive/core-hypothesis/groups";
import { approximatedFor, significanceOf } from "@ogive/core-hypothesis/inference";
import { readSided, splitOptions } from "@ogive/core-hypothesis/options";
import { checkOrdered, joined } from "@ogive/core-hypothesis/ranks";
import { type SidedRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { rankDifferences, roundingOf } from "@ogive/core-hypothesis/rounding";
import { checkSample } from "@ogive/core-hypothesis/sample";
import { sumBy } from "@ogive/core-hypothesis/sum";
import {
  type Grouped,
  onTwoSamples,
  type TwoSampleOptions,
  type TwoSampleRecord,
  type TwoSampleTest,
} from "@ogive/core-hypothesis/two-samples";
import { rankSumTails } from "@ogive/core-null-distributions/normal";
import { type Ranking, rankingOf } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";
import { exactTails } from "./exact.js";

export interface MannWhitneyOptions extends TwoSampleOptions {
  /** How far `x` lies above `y` under the null hypothesis. The default is 0. */
  mu?: number;
  /** Whether the normal approximation corrects for continuity. The default is true. */
  correction?: boolean;
  /** Whether the p-value is exact. By default it is below 50 values each, with no ties. */
  exact?: boolean;
}

export interface MannWhitneyResult extends SidedRecord, TwoSampleRecord {
  nullValue: number;
  /** Whether the p-value is exact. */
  exact: boolean;
}

const EXACT_BELOW = 50;

/** The exact tail takes time in proportion to the square of the number of pairs. */
const MOST_EXACT_PAIRS = 40_000;

/** Ranks x − mu and then y. */
function rankPool(x: Input, y: Input, mu: number): Ranking {
  const all = joined([x, y]);
  if (mu === 0) return rankingOf(all);
  for (let i = 0; i < x.length; i++) all[i] -= mu;
  return rankDifferences(all, (i) => (i < x.length ? roundingOf(x[i]) + roundingOf(mu) : 0));
}

/** Fixes the options. */
function factory(options?: MannWhitneyOptions): TwoSampleTest<MannWhitneyResult> {
  const { mu, correction, ...settings } = readSided(options, {
    groups: asGroups,
    mu: optional(asFinite, 0),
    correction: optional(asFlag, true),
    exact: optional(asFlag),
  });
  return onTwoSamples(settings, (x, y) => {
    for (const { name, values } of [x, y]) checkSample(name, values);
    const [m, n] = [x.values.length, y.values.length];
    const ranking = rankPool(x.values, y.values, mu);
    const { ranks, ties } = checkOrdered(`the pool of ${x.name} and ${y.name}`, ranking);
    const isWanted = settings.exact ?? Math.max(m, n) < EXACT_BELOW;
    const exact = settings.exact ?? (isWanted && ties.length === 0);
    if (exact && m * n > MOST_EXACT_PAIRS) {
      throw new RangeError(`exact allows at most ${MOST_EXACT_PAIRS} pairs, not ${m} by ${n}`);
    }
    const middle = (m + n + 1) / 2;
    const excess = sumBy(ranks.subarray(0, m), (rank) => rank - middle);
    const variance = (m * n * sumBy(ranks, (rank) => (rank - middle) ** 2)) / (m + n) / (m + n - 1);
    const statistic = (m * n) / 2 + excess;
    const tails = exact ? exactTails(ranks, m) : rankSumTails(excess, variance, correction);
    const method = `${exact ? "Exact" : "Asymptotic"} Mann-Whitney test`;
    const warnings = approximatedFor("ties. The option exact allows for them", isWanted && !exact);
    const found = {
      ...significanceOf(tails, settings),
      warnings,
      statistic,
      exact,
      nullValue: mu,
      method,
    };
    return sidedRecordOf(found, settings, `the shift from ${y.name} to ${x.name}`);
  });
}

/**
 * The Mann-Whitney test, or Wilcoxon's rank-sum test, of whether the values of one sample tend to
 * exceed those of another.
 *
 * By default the p-value is exact below 50 values each with no ties, and otherwise comes from the
 * normal distribution. `method` says which.
 *
 * @param x - a sample
 * @param y - the other sample, of any length. Without it, the option `groups` splits `x` in two.
 * @param options - `mu` (0), the shift from `y` to `x` under the null hypothesis; `correction`
 * (true), for continuity; `exact`, to choose the method, up to 40,000 pairs; `alpha` (0.05); and
 * `alternative` ("two-sided", "less" or "greater")
 * @returns the test's record, with `nullValue` and `exact`. The statistic U counts the pairs in
 * which `x` is the greater, and half of the tied ones.
 * @example
 * mannWhitney([1, 2, 4], [3, 5, 6, 7]).statistic; // => 1
 * mannWhitney.factory({ alternative: "less" })([1, 2, 4], [3, 5, 6, 7]).pValue; // => ~0.0571
 */
export function mannWhitney(x: DataLike, options: Grouped<MannWhitneyOptions>): MannWhitneyResult;
export function mannWhitney(
  x: DataLike,
  y: DataLike,
  options?: MannWhitneyOptions,
): MannWhitneyResult;
export function mannWhitney(x: DataLike, ...rest: unknown[]): MannWhitneyResult {
  const [[y], options] = splitOptions<DataLike, MannWhitneyOptions>(rest, 1);
  return factory(options)(x, y);
}
mannWhitney.factory = factory;

export default mannWhitney;
