import type { DataLike } from "@ogive/core-data";
import { logRatio } from "@ogive/core-elementary";
import { asGroups, type GroupOptions, onGroups, type Samples } from "@ogive/core-hypothesis/groups";
import type { Mappable } from "@ogive/core-hypothesis/mappable";
import { readLevel, splitOptions } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { checkFinite } from "@ogive/core-hypothesis/sample";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { checkEachVaries, pooled, summariesOf, type Summary } from "@ogive/core-hypothesis/summary";
import { chiSquareTest } from "@ogive/core-null-distributions/chi-square";

export interface BartlettTestResult extends TestRecord {
  df: number;
}

function statisticOf(samples: Summary[]): number {
  const common = pooled(samples);
  // The terms in e^l − 1 add up to 0. With them, no term is negative, so nothing cancels.
  const deviance = sumBy(samples, ({ n, stdev }) => {
    const l = 2 * logRatio(stdev, common.stdev);
    return (n - 1) * (Math.expm1(l) - l);
  });
  const bias = sumBy(samples, ({ n }) => 1 / (n - 1)) - 1 / common.df;
  return deviance / (1 + bias / (3 * (samples.length - 1)));
}

/** Fixes the options. */
function factory(options?: GroupOptions): Mappable<DataLike[], BartlettTestResult> {
  const settings = readLevel(options, { groups: asGroups });
  return onGroups(settings, checkFinite, (groups) => {
    const { samples } = summariesOf(groups, 2);
    checkEachVaries(samples);
    const method = "Bartlett's test of equal variances";
    const found = { ...chiSquareTest(statisticOf(samples), groups.length - 1), method };
    return recordOf(found, settings, "all groups have the same variance");
  });
}

/**
 * Bartlett's test of whether several normal groups have the same variance.
 *
 * @param samples - an array for each group, and then the options if any: `alpha` (0.05), and
 * `groups`, the label of each value where one array holds them all
 * @returns the test's record, with `df`
 * @example
 * const [x, y, z] = [[1, 3, 5, 2, 4.5, 9], [2, 7, 1, 8, 2, 8.5], [3, 3, 9, 1]];
 * bartlettTest(x, y, z).pValue; // => ~0.9038
 * bartlettTest.factory({ groups: [..."aaaaaabbbbbb"] })([...x, ...y]).rejected; // => false
 */
export function bartlettTest(...samples: Samples): BartlettTestResult {
  const [arrays, options] = splitOptions<DataLike, GroupOptions>(samples);
  return factory(options)(...arrays);
}
bartlettTest.factory = factory;

export default bartlettTest;
