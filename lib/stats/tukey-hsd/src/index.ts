import type { Collection, DataLike } from "@ogive/core-data";
import { groupsBy } from "@ogive/core-hypothesis/groups";
import { fromLogPValue } from "@ogive/core-hypothesis/inference";
import type { Label } from "@ogive/core-hypothesis/labels";
import { type LevelOptions, readLevel } from "@ogive/core-hypothesis/options";
import {
  type Interval,
  recordOf,
  type Significance,
  type TestRecord,
} from "@ogive/core-hypothesis/result";
import { checkFinite } from "@ogive/core-hypothesis/sample";
import { checkVaries, meanGap, pooled, summariesOf } from "@ogive/core-hypothesis/summary";
import { logsf } from "@ogive/dists-studentized-range-cdf";
import { isf } from "@ogive/dists-studentized-range-quantile";
import { standIn } from "./interpolate.js";

/** The test of one pair of groups. */
/** Its p-value is adjusted for the number of groups. */
export interface Comparison extends Significance {
  groups: [later: Label, earlier: Label];
  /** The mean of the later group, less that of the earlier. */
  difference: number;
  /** All the intervals hold together, at the level 1 − alpha. */
  ci: Interval;
  /** The studentized range. */
  statistic: number;
}

export interface TukeyHsdResult extends TestRecord {
  df: number;
  comparisons: Comparison[];
}

/** These give half a million comparisons. */
const MOST_GROUPS = 1000;

type Contrast = Omit<Comparison, keyof Significance>;

/** Gives each comparison its p-value, for k groups. */
function withPValues(pairs: Contrast[], k: number, df: number): Comparison[] {
  // The logarithm of the tail is nearly straight in that of a large statistic.
  const places = pairs.map(({ statistic }) => Math.log1p(statistic));
  const logTail = standIn((at) => logsf(Math.expm1(at), k, df), places);
  return pairs.map((pair, i) => ({ ...pair, ...fromLogPValue(Math.min(logTail(places[i]), 0)) }));
}

/** Fixes the options. */
function factory(
  options?: LevelOptions,
): (x: DataLike, factor: Collection<Label>) => TukeyHsdResult {
  const settings = readLevel(options, {});
  // The critical value costs more than all the rest, and samples of one design share it.
  let last = { k: 0, df: 0, critical: NaN };
  return (x, factor) => {
    const groups = groupsBy(x, factor, settings, checkFinite);
    const k = groups.length;
    if (k > MOST_GROUPS)
      throw new RangeError(`factor may have at most ${MOST_GROUPS} groups, not ${k}`);
    const { samples, scale } = summariesOf(groups, 1);
    checkVaries("each group", samples);
    const { stdev, df } = pooled(samples);
    if (k !== last.k || df !== last.df) last = { k, df, critical: isf(settings.alpha, k, df) };
    const { critical } = last;

    function compare(later: number, earlier: number): Contrast {
      const [a, b] = [samples[later], samples[earlier]];
      const [difference, error] = [meanGap(a, b), stdev * Math.sqrt((1 / a.n + 1 / b.n) / 2)];
      const statistic = Math.abs(difference) / error;
      return {
        groups: [groups[later].label, groups[earlier].label],
        difference: difference / scale,
        ci: [(difference - critical * error) / scale, (difference + critical * error) / scale],
        statistic,
      };
    }

    const pairs = groups.flatMap((_, i) =>
      groups.slice(i + 1).map((_, j) => compare(i + 1 + j, i)),
    );
    const comparisons = withPValues(pairs, k, df);
    const { pValue, logPValue, statistic } = comparisons.reduce((a, b) =>
      b.statistic > a.statistic ? b : a,
    );
    const found = {
      pValue,
      logPValue,
      statistic,
      df,
      comparisons,
      method: "Tukey's honest significant differences",
    };
    const figures = comparisons.map(({ groups: pair, difference, ci, pValue, logPValue }) => [
      pair.join(" - "),
      { difference, ci, pValue, logPValue },
    ]);
    return recordOf(found, settings, "all groups have the same mean", Object.fromEntries(figures));
  };
}

/**
 * Tukey's comparison of the means of every pair of groups, with intervals and p-values that allow
 * for their number. Groups may differ in size (Kramer 1956).
 *
 * @param x - the values
 * @param factor - the label of each value's group. Groups are in order of first appearance.
 * @param options - `alpha` (0.05)
 * @paired factor
 * @returns the test's record for the pair that differs most, with `df` and `comparisons`. Each is
 * `{ groups, difference, ci, statistic, pValue, logPValue }`, for a later group minus an earlier.
 * @example
 * const [x, factor] = [[1, 2, 3, 5, 7, 9, 2, 4, 3], [..."aaabbbccc"]];
 * tukeyHsd(x, factor).comparisons.map(({ difference }) => difference); // => [5, 1, -4]
 * tukeyHsd.factory({ alpha: 0.01 })(x, factor).comparisons[0].groups; // => ["b", "a"]
 */
export function tukeyHsd(
  x: DataLike,
  factor: Collection<Label>,
  options?: LevelOptions,
): TukeyHsdResult {
  return factory(options)(x, factor);
}
tukeyHsd.factory = factory;

export default tukeyHsd;
