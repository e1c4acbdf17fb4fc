import type { DataLike } from "@ogive/core-data";
import {
  asGroups,
  type Group,
  type GroupOptions,
  onGroups,
  type Samples,
} from "@ogive/core-hypothesis/groups";
import { magnified } from "@ogive/core-hypothesis/magnify";
import type { Mappable } from "@ogive/core-hypothesis/mappable";
import { distancesFromMedian, middleOf } from "@ogive/core-hypothesis/median";
import { readLevel, splitOptions } from "@ogive/core-hypothesis/options";
import { joined } from "@ogive/core-hypothesis/ranks";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { rankDifferences, roundingOf } from "@ogive/core-hypothesis/rounding";
import { checkFinite, sortedSample } from "@ogive/core-hypothesis/sample";
import type { Ranking } from "@ogive/core-ranking";
import { scoreTest } from "@ogive/core-test-statistics/scores";
import { invnorm } from "@ogive/special-invnorm/formula";

export interface FlignerTestResult extends TestRecord {
  df: number;
}

/** Ranks the distance of each value from the median of its group, one group after another. */
function rankDistances(groups: Group[]): Ranking {
  const parts = magnified(groups).samples.map(({ name, values }) => {
    const sorted = sortedSample(name, values, false);
    const [below, above] = middleOf(sorted);
    const ofMedian = roundingOf(below) + roundingOf(above);
    return [distancesFromMedian(sorted), sorted.map((value) => roundingOf(value) + ofMedian)];
  });
  const [distances, roundings] = [0, 1].map((i) => joined(parts.map((part) => part[i])));
  return rankDifferences(distances, (i) => roundings[i]);
}

const halfNormalScore = (rank: number, n: number): number => invnorm((1 + rank / (n + 1)) / 2);

/** Fixes the options. */
function factory(options?: GroupOptions): Mappable<DataLike[], FlignerTestResult> {
  const settings = readLevel(options, { groups: asGroups });
  return onGroups(settings, checkFinite, (groups) => {
    const ranking = rankDistances(groups);
    const found = scoreTest("the distance from a group's median", ranking, groups, halfNormalScore);
    const method = "Fligner-Killeen test of homogeneity of variances";
    return recordOf({ ...found, method }, settings, "all groups have the same variance");
  });
}

/**
 * The Fligner-Killeen test of whether several groups have the same variance. It ranks the
 * distances from each group's median, so it does not need normal data.
 *
 * @param samples - an array for each group, and then the options if any: `alpha` (0.05), and
 * `groups`, the label of each value where one array holds them all
 * @returns the test's record, with `df`
 * @example
 * const [x, y, z] = [[1, 3, 5, 2, 4.5, 9], [2, 7, 1, 8, 2, 8.5], [3, 3, 9, 1]];
 * flignerTest(x, y, z).pValue; // => ~0.5287
 * flignerTest.factory({ groups: [..."aaaaaabbbbbb"] })([...x, ...y]).rejected; // => false
 */
export function flignerTest(...samples: Samples): FlignerTestResult {
  const [arrays, options] = splitOptions<DataLike, GroupOptions>(samples);
  return factory(options)(...arrays);
}
flignerTest.factory = factory;

export default flignerTest;
