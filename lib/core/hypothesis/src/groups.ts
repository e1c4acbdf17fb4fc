// The two ways to give several samples: an array each, or one array and a label for each value.
import { type Input, isArray } from "@ogive/core-strided";
import { optional } from "./checks.js";
import { type Mappable, mappable } from "./mappable.js";
import { type Level, type LevelOptions, readLevel } from "./options.js";
import { checkPaired } from "./sample.js";

export type Label = string | number | boolean | bigint;

export interface Group {
  label: Label;
  /** What an error calls it. */
  name: string;
  values: Input;
}

export interface GroupOptions extends LevelOptions {
  /**
   * The group of each value, where one array holds them all.
   * @paired
   */
  groups?: ArrayLike<Label>;
}

/** The samples, and then perhaps the options. */
export type Samples = Input[] | [...Input[], GroupOptions | undefined];

/** Checks one array of data. */
type SampleCheck = (name: string, x: unknown) => void;

function asLabels(name: string, labels: unknown): ArrayLike<Label> {
  if (isArray(labels)) return labels;
  throw new TypeError(`${name} must be an array of labels`);
}

const isLabel = (label: unknown): boolean =>
  ["string", "number", "boolean", "bigint"].includes(typeof label) && !Number.isNaN(label);

function checkSeveral(groups: Group[]): Group[] {
  if (groups.length >= 2) return groups;
  throw new RangeError(`the test needs at least 2 groups, not ${groups.length}`);
}

/** The groups in the order in which they first appear. Labels that read alike are one group. */
export function groupsBy(
  x: Input,
  labels: ArrayLike<Label>,
  check: SampleCheck,
  name = "factor",
): Group[] {
  checkPaired(x, asLabels(name, labels), 1, ["x", name]);
  check("x", x);
  const groups = new Map<string, Group & { values: number[] }>();
  for (let i = 0; i < x.length; i++) {
    const label = labels[i];
    if (!isLabel(label)) {
      throw new TypeError(`${name}[${i}] must be a string, number or boolean, not ${label}`);
    }
    const group = groups.get(`${label}`);
    if (group) group.values.push(x[i]);
    else groups.set(`${label}`, { label, name: `group "${label}"`, values: [x[i]] });
  }
  return checkSeveral([...groups.values()]);
}

/** Reads the options of a test of several samples, and gives the function that runs it. */
export function onGroups<Result>(
  options: GroupOptions | undefined,
  check: SampleCheck,
  test: (groups: Group[], settings: Level) => Result,
): Mappable<Input[], Result> {
  const { groups, ...settings } = readLevel(options, { groups: optional(asLabels) });
  return mappable((...samples) => {
    if (groups && samples.length !== 1) {
      throw new TypeError(`groups goes with one array of values, not ${samples.length}`);
    }
    if (groups) return test(groupsBy(samples[0], groups, check, "groups"), settings);
    const each = samples.map((values, label) => ({ label, name: `samples[${label}]`, values }));
    for (const { name, values } of each) check(name, values);
    return test(checkSeveral(each), settings);
  });
}
