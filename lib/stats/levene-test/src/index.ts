import type { DataLike } from "@ogive/core-data";
import { deviationOf } from "@ogive/core-accumulate/deviations";
import { choice } from "@ogive/core-domain/checks";
import {
  asGroups,
  type Group,
  type GroupOptions,
  onGroups,
  type Samples,
} from "@ogive/core-hypothesis/groups";
import { magnified } from "@ogive/core-hypothesis/magnify";
import type { Mappable } from "@ogive/core-hypothesis/mappable";
import { distancesFromMedian } from "@ogive/core-hypothesis/median";
import { readLevel, splitOptions } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { checkFinite, sortedSample } from "@ogive/core-hypothesis/sample";
import { summaryOf } from "@ogive/core-hypothesis/summary";
import { classical } from "@ogive/core-test-statistics/anova";

export interface LeveneTestOptions extends GroupOptions {
  /** What distances are measured from. The default is `"mean"`. `"median"` gives Brown and Forsythe's test. */
  center?: "mean" | "median";
}

export interface LeveneTestResult extends TestRecord {
  df: [between: number, within: number];
}

/** The distances of a group's values from each kind of center. */
const DISTANCES = {
  mean({ name, values }: Group): Float64Array {
    const group = summaryOf(name, values, 1);
    return new Float64Array(values).map(
      (value) => Math.abs(deviationOf(value, group)) * group.unit,
    );
  },
  median: ({ name, values }: Group) => distancesFromMedian(sortedSample(name, values, false)),
};

/** Fixes the options. */
function factory(options?: LeveneTestOptions): Mappable<DataLike[], LeveneTestResult> {
  const { center, ...settings } = readLevel(options, {
    groups: asGroups,
    center: choice("mean", "median"),
  });
  return onGroups(settings, checkFinite, (groups) => {
    const distances = magnified(groups).samples.map((group) =>
      summaryOf(group.name, DISTANCES[center](group), 1),
    );
    const found = classical(distances, `the distance from each group's ${center}`);
    const method = "Levene's test for Homogeneity of Variance";
    return recordOf({ ...found, method }, settings, "all groups have the same variance");
  });
}

/**
 * Levene's test of whether several groups have the same variance. It is the analysis of variance
 * of the distances from each group's mean, or from its median, which suits skewed data.
 *
 * @param samples - an array for each group, and then the options if any: `center` ("mean" or
 * "median"), `alpha` (0.05), and `groups`, the label of each value where one array holds them all
 * @returns the test's record, with the two `df`
 * @example
 * const [x, y, z] = [[1, 3, 5, 2, 4.5, 9], [2, 7, 1, 8, 2, 8.5], [3, 3, 9, 1]];
 * leveneTest(x, y, z).pValue; // => ~0.5019
 * leveneTest.factory({ groups: [..."aaaaaabbbbbb"] })([...x, ...y]).rejected; // => false
 */
export function leveneTest(...samples: Samples<LeveneTestOptions>): LeveneTestResult {
  const [arrays, options] = splitOptions<DataLike, LeveneTestOptions>(samples);
  return factory(options)(...arrays);
}
leveneTest.factory = factory;

export default leveneTest;
