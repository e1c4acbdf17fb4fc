import type { DataLike } from "@ogive/core-data";
import { asGroups, type GroupOptions, onGroups, type Samples } from "@ogive/core-hypothesis/groups";
import type { Mappable } from "@ogive/core-hypothesis/mappable";
import { readLevel, splitOptions } from "@ogive/core-hypothesis/options";
import { joined } from "@ogive/core-hypothesis/ranks";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { checkSample } from "@ogive/core-hypothesis/sample";
import { rankingOf } from "@ogive/core-ranking";
import { scoreTest } from "@ogive/core-test-statistics/scores";

export interface KruskalTestResult extends TestRecord {
  df: number;
}

/** Fixes the options. */
function factory(options?: GroupOptions): Mappable<DataLike[], KruskalTestResult> {
  const settings = readLevel(options, { groups: asGroups });
  return onGroups(settings, checkSample, (groups) => {
    const ranking = rankingOf(joined(groups.map(({ values }) => values)));
    const found = scoreTest("the pool of all groups", ranking, groups, (rank) => rank);
    const claim = "all groups come from one distribution";
    return recordOf({ ...found, method: "Kruskal-Wallis Test" }, settings, claim);
  });
}

/**
 * The Kruskal-Wallis test of whether the values of some groups tend to exceed those of others.
 *
 * @param samples - an array for each group, and then the options if any: `alpha` (0.05), and
 * `groups`, the label of each value where one array holds them all
 * @returns the test's record, with `df`
 * @example
 * const [x, y, z] = [[1, 3, 5, 2, 4.5, 9], [2, 7, 1, 8, 2, 8.5], [3, 3, 9, 1]];
 * kruskalTest(x, y, z).pValue; // => ~0.9977
 * kruskalTest.factory({ groups: [..."aaaaaabbbbbb"] })([...x, ...y]).rejected; // => false
 */
export function kruskalTest(...samples: Samples): KruskalTestResult {
  const [arrays, options] = splitOptions<DataLike, GroupOptions>(samples);
  return factory(options)(...arrays);
}
kruskalTest.factory = factory;

export default kruskalTest;
