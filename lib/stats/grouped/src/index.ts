import {
  type Collection,
  type DataLike,
  flat,
  isData,
  itemsOf,
  rowsByLabel,
} from "@ogive/core-data";
import type { SkipOptions } from "@ogive/core-reduction";
import { checkSampleOptions } from "@ogive/core-reduction/sample";
import { columnsOf, type PairStatistic, summaryOf } from "@ogive/core-running";

export interface GroupedOptions<Label> extends SkipOptions {
  /**
   * The label of each value. Labels are told apart as a Map's keys are, but Dates by their time.
   * @paired
   */
  groups: Collection<Label>;
}

/** The ways to call `grouped`. */
export interface ByGroup {
  <Label, Result>(
    x: DataLike,
    statistic: (x: number[]) => Result,
    options: GroupedOptions<Label>,
  ): Map<Label, Result>;
  <Label>(
    x: readonly [DataLike, DataLike],
    statistic: PairStatistic,
    options: GroupedOptions<Label>,
  ): Map<Label, number>;
  /** Fixes the statistic and the groups. */
  factory<Label, Result>(
    statistic: (x: number[], y: number[]) => Result,
    options: GroupedOptions<Label>,
  ): (x: DataLike) => Map<Label, Result>;
}

function factory(
  statistic: PairStatistic,
  options: GroupedOptions<unknown>,
): (x: unknown) => Map<unknown, unknown> {
  const summary = summaryOf(statistic);
  checkSampleOptions(options, ["groups"]);
  const { groups, skipNaN } = options;
  if (!isData(groups)) throw new TypeError("groups must be an array, with a label for each value");
  const labels = itemsOf("groups", groups);
  const found = rowsByLabel(labels, (label) => (label instanceof Date ? label.getTime() : label));
  return (x) => {
    const columns = columnsOf(x, summary).map(flat);
    if (columns[0].length !== labels.length) {
      throw new RangeError(`x has length ${columns[0].length}, but groups has ${labels.length}`);
    }
    const isWhole = (row: number): boolean => columns.every((column) => !Number.isNaN(column[row]));
    const results = found.map(({ label, rows }) => {
      const kept = skipNaN ? rows.filter(isWhole) : rows;
      const values = columns.map((column) => kept.map((row) => column[row]));
      return [label, statistic(...(values as [number[], number[]]))] as const;
    });
    return new Map(results);
  };
}

/**
 * A statistic of each group of values.
 *
 * @param x - the values, or `[x, y]` for a statistic of pairs
 * @param statistic - such as `mean` or `quantile.factory(0.99)`, or any function of an array
 * @param options - `groups`, a label for each value, and `skipNaN`
 * @returns a Map from each label to its result, in the order in which the labels first appear
 * @example
 * [...grouped([1, 10, 3], stats.mean, { groups: ["a", "b", "a"] })]; // => [["a", 2], ["b", 10]]
 */
export const grouped: ByGroup = Object.assign(
  (x: unknown, statistic: PairStatistic, options: GroupedOptions<unknown>) =>
    factory(statistic, options)(x),
  { factory },
) as ByGroup;

export default grouped;
