// Values in one column, and the labels of their groups in another.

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
  const groups = new Map<string, Labelled>();
  for (let i = 0; i < x.length; i++) {
    const label = labels[i];
    if (!isLabel(label)) {
      throw new TypeError(`${name}[${i}] must be a string, number or boolean, not ${label}`);
    }
    const group = groups.get(`${label}`);
    if (group) group.values.push(x[i]);
    else groups.set(`${label}`, { label, values: [x[i]] });
  }
  return [...groups.values()];
}
