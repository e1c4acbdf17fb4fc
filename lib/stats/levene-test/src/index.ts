import { deviationOf } from "@ogive/core-accumulate/deviations";
import {
  asGroups,
  type Group,
  type GroupOptions,
  onGroups,
  type Samples,
} from "@ogive/core-hypothesis/groups";
import type { Mappable } from "@ogive/core-hypothesis/mappable";
import { readLevel, splitOptions } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { checkFinite } from "@ogive/core-hypothesis/sample";
import { type Summary, summaryOf } from "@ogive/core-hypothesis/summary";
import type { Input } from "@ogive/core-strided";
import { classical } from "@ogive/core-test-statistics/anova";

export interface LeveneTestResult extends TestRecord {
  df: [between: number, within: number];
}

function distancesFromMean({ name, values }: Group): Summary {
  const group = summaryOf(name, values, 1);
  const distance = (value: number): number => Math.abs(deviationOf(value, group)) * group.unit;
  return summaryOf(name, new Float64Array(values).map(distance), 1);
}

/** Fixes the options. */
function factory(options?: GroupOptions): Mappable<Input[], LeveneTestResult> {
  const settings = readLevel(options, { groups: asGroups });
  return onGroups(settings, checkFinite, (groups) => {
    const found = classical(groups.map(distancesFromMean), "the distance from each group's mean");
    const method = "Levene's test for Homogeneity of Variance";
    return recordOf({ ...found, method }, settings, "all groups have the same variance");
  });
}

/**
 * Levene's test of whether several groups have the same variance. It is the analysis of variance
 * of the distances from each group's mean.
 *
 * @param samples - an array for each group, and then the options if any: `alpha` (0.05), and
 * `groups`, the label of each value where one array holds them all
 * @returns the test's record, with the two `df`
 * @example
 * const [x, y, z] = [[1, 3, 5, 2, 4.5, 9], [2, 7, 1, 8, 2, 8.5], [3, 3, 9, 1]];
 * leveneTest(x, y, z).pValue; // => ~0.5019
 * leveneTest.factory({ groups: [..."aaaaaabbbbbb"] })([...x, ...y]).rejected; // => false
 */
export function leveneTest(...samples: Samples): LeveneTestResult {
  const [arrays, options] = splitOptions<Input, GroupOptions>(samples);
  return factory(options)(...arrays);
}
leveneTest.factory = factory;

export default leveneTest;
