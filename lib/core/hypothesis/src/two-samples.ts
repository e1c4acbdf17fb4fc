// The two ways to give two samples: as `x` and `y`, or as one array with two labels.
import { type Collection, type DataLike, toNumber } from "@ogive/core-data";
import { type Group, type Grouping, groupsBy } from "./groups.js";
import type { Label } from "./labels.js";
import { type Mappable, mappable } from "./mappable.js";
import type { SidedOptions } from "./options.js";
import { checkSample, readSample } from "./sample.js";

export interface TwoSampleOptions extends SidedOptions {
  /**
   * One of two labels for each value, in place of `y`. The label that sorts first is taken as `x`.
   * @paired
   */
  groups?: Collection<Label>;
}

/** The options of a call that has no `y`. */
export type Grouped<Options> = Options & Required<Pick<TwoSampleOptions, "groups">>;

export interface TwoSampleRecord {
  /** The labels that were taken as `x` and `y`, if the option `groups` was given. */
  groups?: [x: Label, y: Label];
}

/** What the factory of a test of two samples returns. */
export type TwoSampleTest<Result> = Mappable<[x: DataLike, y?: DataLike], Result>;

/** By value if both are numbers or spell them, so that "9" comes before "10", and otherwise as text. */
function areInOrder(a: Label, b: Label): boolean {
  const gap = toNumber(b) - toNumber(a);
  return gap ? gap > 0 : `${a}` < `${b}`;
}

/** The function that runs a test of two samples, given in either way. */
export function onTwoSamples<Result extends object>(
  settings: Grouping,
  test: (x: Group, y: Group) => Result,
): TwoSampleTest<Result & TwoSampleRecord> {
  const { groups } = settings;
  const read = (name: string, x: DataLike): Group => ({
    label: name,
    name,
    values: readSample(name, x, settings),
  });
  return mappable((x, y) => {
    if (!groups) return test(read("x", x), read("y", y as DataLike));
    if (y !== undefined) throw new TypeError("groups goes with one array of values, not 2");
    const found = groupsBy(x, groups, settings, checkSample, "groups");
    if (found.length > 2) throw new RangeError(`groups must have 2 labels, not ${found.length}`);
    const [a, b] = areInOrder(found[0].label, found[1].label) ? found : [found[1], found[0]];
    return { ...test(a, b), groups: [a.label, b.label] };
  });
}
