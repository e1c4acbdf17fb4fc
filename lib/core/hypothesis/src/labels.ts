// Values in one column, and the labels of their groups in another.
import { rowsByLabel } from "@ogive/core-data";

/** The name of a group. */
export type Label = string | number | boolean | bigint;

export interface Labelled {
  label: Label;
  values: number[];
}

const isLabel = (label: unknown): boolean =>
  ["string", "number", "boolean", "bigint"].includes(typeof label) && !Number.isNaN(label);

/**
 * The values of each label, in the order in which the labels first appear. Labels that read alike
 * are one group. An error calls the labels `name`.
 */
export function splitByLabel(
  x: ArrayLike<number>,
  labels: ArrayLike<Label>,
  name: string,
): Labelled[] {
  const groups = rowsByLabel(labels, (label, i) => {
    if (isLabel(label)) return `${label}`;
    throw new TypeError(`${name}[${i}] must be a string, number or boolean, not ${label}`);
  });
  return groups.map(({ label, rows }) => ({ label, values: rows.map((i) => x[i]) }));
}
