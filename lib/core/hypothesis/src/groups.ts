// The two ways to give several samples: an array each, or one array and a label for each value.
import { type Collection, type DataLike, isData } from "@ogive/core-data";
import type { Input } from "@ogive/core-strided";
import type { Check } from "@ogive/core-domain/checks";
import { type Label, splitByLabel } from "./labels.js";
import { type Mappable, mappable } from "./mappable.js";
import type { LevelOptions, Reading } from "./options.js";
import { readColumns, readSample } from "./sample.js";

/** One of the samples that a test compares. */
export interface Group {
  label: Label;
  /** What an error or a report calls it. */
  name: string;
  values: Input;
}

export interface GroupOptions extends LevelOptions {
  /**
   * The group of each value, where one array holds them all.
   * @paired
   */
  groups?: Collection<Label>;
}

/** The samples, and then perhaps the options. */
export type Samples<Options = GroupOptions> = DataLike[] | [...DataLike[], Options | undefined];

export interface Grouping extends Reading {
  groups: Collection<Label> | undefined;
}

/** Checks one array of data. */
type SampleCheck = (name: string, x: unknown) => void;

/** The check of the option `groups`. */
export const asGroups: Check<Grouping["groups"]> = (name, labels) => {
  if (labels === undefined || isData(labels)) return labels as Grouping["groups"];
  throw new TypeError(`${name} must be an array of labels`);
};

function checkSeveral(groups: Group[]): Group[] {
  if (groups.length >= 2) return groups;
  throw new RangeError(`the test needs at least 2 groups, not ${groups.length}`);
}

/** Reads `x` as groups, in the order in which they first appear. An error calls the labels `name`. */
export function groupsBy(
  x: DataLike,
  labels: Collection<Label>,
  reading: Reading,
  check: SampleCheck,
  name = "factor",
): Group[] {
  if (!isData(labels)) throw new TypeError(`${name} must be an array of labels`);
  const columns = readColumns({ x, [name]: labels }, reading, name);
  check("x", columns.x);
  const groups = splitByLabel(columns.x, columns[name], name);
  return checkSeveral(groups.map((group) => ({ ...group, name: `group "${group.label}"` })));
}

/** The function that runs a test of several samples, given in either way. */
export function onGroups<Result>(
  settings: Grouping,
  check: SampleCheck,
  test: (groups: Group[]) => Result,
): Mappable<DataLike[], Result> {
  const { groups } = settings;
  return mappable((...samples) => {
    if (groups && samples.length !== 1) {
      throw new TypeError(`groups goes with one array of values, not ${samples.length}`);
    }
    if (groups) return test(groupsBy(samples[0], groups, settings, check, "groups"));
    const each = samples.map((x, label) => {
      const name = `samples[${label}]`;
      return { label, name, values: readSample(name, x, settings) };
    });
    for (const { name, values } of each) check(name, values);
    return test(checkSeveral(each));
  });
}
