import { clamp } from "@ogive/core-domain";
import { asFlag, asOpenProbability, optional } from "@ogive/core-domain/checks";
import { countsOf, marginsOf } from "@ogive/core-hypothesis/counts";
import { intervalOf, significanceOf, tailsAt } from "@ogive/core-hypothesis/inference";
import {
  type Reading,
  readSided,
  type Sided,
  type SidedOptions,
} from "@ogive/core-hypothesis/options";
import {
  type Interval,
  recordOf,
  type SidedRecord,
  sidedRecordOf,
} from "@ogive/core-hypothesis/result";
import { readColumns } from "@ogive/core-hypothesis/sample";
import { sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { chiSquareTest } from "@ogive/core-null-distributions/chi-square";
import { NORMAL } from "@ogive/core-null-distributions/normal";
import type { DataLike } from "@ogive/core-data";
import { discrepancy, independence, warningsFor } from "@ogive/core-test-statistics/chi-square";

export interface PropTestOptions extends SidedOptions {
  /** Whether one or two groups get Yates's correction for continuity. The default is true. */
  correct?: boolean;
  /** The chance of success under the null hypothesis, for one group. The default is 0.5. */
  p?: number;
}

export interface PropTestResult extends SidedRecord {
  df: number;
  /** The share of successes in each group. */
  proportions: number[];
  /** For one group's chance, or for the first of two less the second. */
  ci?: Interval;
  nullValue?: number;
}

/** A count for one group, or one for each group. */
type Counts = number | DataLike;

/** What the test of one or two groups has found, before its p-value. */
interface Contrast {
  statistic: number;
  /** How far the estimate lies above the null value. */
  excess: number;
  ci: Interval;
  nullValue: number;
}

/** With Wilson's interval. */
function oneGroup(k: number, n: number, p: number, slack: number, settings: Sided): Contrast {
  const excess = k / n - p;
  const step = Math.min(slack / n, Math.abs(excess));
  function bound(risk: number, upper: boolean): number {
    const side = upper ? 1 : -1;
    const [share, z] = [k / n + side * step, NORMAL.isf(risk) / Math.sqrt(n)];
    if (upper ? share >= 1 : share <= 0) return Number(upper);
    return (
      (share + z * (z / 2 + side * Math.sqrt(share * (1 - share) + (z * z) / 4))) / (1 + z * z)
    );
  }
  const statistic = discrepancy([k, n - k], [n * p, n * (1 - p)], slack);
  return { statistic, excess, ci: intervalOf(bound, settings, [0, 1]), nullValue: p };
}

/** Wald's interval for the difference. */
function twoGroups(
  shares: number[],
  n: number[],
  slack: number,
  settings: Sided,
): Omit<Contrast, "statistic"> {
  const excess = shares[0] - shares[1];
  const error = Math.sqrt(sumBy(shares, (share, i) => (share * (1 - share)) / n[i]));
  const step = Math.min(slack / n[0] + slack / n[1], Math.abs(excess));
  const bound = (risk: number, upper: boolean): number =>
    clamp(excess + (upper ? 1 : -1) * (NORMAL.isf(risk) * error + step), -1, 1);
  return { excess, ci: intervalOf(bound, settings, [-1, 1]), nullValue: 0 };
}

const listed = (counts: Counts): DataLike => (typeof counts === "number" ? [counts] : counts);

function readCounts(
  successes: Counts,
  trials: Counts,
  reading: Reading,
): [k: number[], n: number[]] {
  const columns = readColumns({ successes: listed(successes), trials: listed(trials) }, reading);
  const [k, n] = Object.entries(columns).map(([name, counts]) => countsOf(name, counts, 1));
  const i = n.findIndex((count, at) => count < Math.max(k[at], 1));
  if (i < 0) return [k, n];
  throw new RangeError(`trials[${i}] must be at least 1 and at least successes[${i}], not ${n[i]}`);
}

function homogeneity(k: number[], n: number[], correct: boolean): number {
  const table = marginsOf(k.map((count, i) => [count, n[i] - count]));
  if (table.columns.includes(0)) {
    throw new RangeError("the outcome is constant: all trials succeeded, or none did");
  }
  return independence(table, correct).statistic;
}

/** Fixes the options. */
function factory(options?: PropTestOptions): (successes: Counts, trials: Counts) => PropTestResult {
  const { correct, p, ...settings } = readSided(options, {
    correct: optional(asFlag, true),
    p: optional(asOpenProbability),
  });
  const { alternative } = settings;
  const slack = correct ? 0.5 : 0;
  return (successes, trials) => {
    const [k, n] = readCounts(successes, trials, settings);
    if (p !== undefined && k.length > 1) throw new RangeError(`p is for 1 group, not ${k.length}`);
    const proportions = k.map((count, i) => count / n[i]);
    const method = `${k.length}-sample test of proportions`;
    const chance = k.length === 1 ? (p ?? 0.5) : totalOf(k) / totalOf(n);
    const warnings = warningsFor(n.flatMap((count) => [count * chance, count * (1 - chance)]));
    if (k.length > 2) {
      if (alternative !== "two-sided") {
        throw new RangeError(`alternative must be two-sided for ${k.length} groups`);
      }
      const test = chiSquareTest(homogeneity(k, n, false), k.length - 1);
      const found = { ...test, proportions, alternative, method, warnings };
      return recordOf(found, settings, "all groups have the same chance", { proportions });
    }
    const [subject, { excess, ...contrast }] =
      k.length === 1
        ? ["the chance of success", oneGroup(k[0], n[0], chance, slack, settings)]
        : [
            "the first chance less the second",
            {
              statistic: homogeneity(k, n, correct),
              ...twoGroups(proportions, n, slack, settings),
            },
          ];
    const z = Math.sign(excess) * Math.sqrt(contrast.statistic);
    const found = {
      ...significanceOf(tailsAt(z, NORMAL), settings),
      ...contrast,
      df: 1,
      proportions,
      method,
      warnings,
    };
    return sidedRecordOf(found, settings, subject, { proportions });
  };
}

/**
 * The chi-square test of whether groups have the same chance of success. With two groups it is the
 * A/B test, and with one it compares the chance with `p`.
 *
 * @param successes - the number of successes in each group
 * @param trials - the number of trials in each group
 * @param options - `correct` (true), for continuity; `p` (0.5), for one group; `alpha` (0.05); and
 * `alternative` ("two-sided"; "less" or "greater" if the first chance may be below or above the
 * second)
 * @paired trials
 * @returns the test's record, with `df` and `proportions`. For two groups, `ci` is for the first
 * chance less the second.
 * @example
 * propTest([120, 160], [1000, 1000]).pValue; // => ~0.012
 * propTest.factory({ correct: false })([120, 160], [1000, 1000]).ci; // => [~-0.0704, ~-0.0096]
 */
export function propTest(
  successes: Counts,
  trials: Counts,
  options?: PropTestOptions,
): PropTestResult {
  return factory(options)(successes, trials);
}
propTest.factory = factory;

export default propTest;
