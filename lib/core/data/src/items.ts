// Reads elements that need not be numbers, such as labels or the items of a sample.
import { type Collection, elementAt, isList, isNdArray } from "./containers.js";
import { layoutOf } from "./read.js";
import { checkSize, forEachIndex, sizeOf } from "./view.js";

/** The elements of an iterable, which may have no end. */
export function collected<T>(x: Iterable<T>): T[] {
  const items: T[] = [];
  for (const item of x) checkSize(items.push(item));
  return items;
}

/** The elements of the collection called `name`, in row-major order. An array is given as it is. */
export function itemsOf<T>(name: string, x: Collection<T>): ArrayLike<T> {
  const items: unknown[] = [];
  if (isNdArray(x)) {
    const layout = layoutOf(name, x);
    forEachIndex(layout, (index) => items.push(elementAt(layout.data, index)));
  } else if (isList(x)) {
    if (!("get" in x)) return x as ArrayLike<T>;
    for (let i = 0, size = sizeOf([x.length]); i < size; i++) items.push(x.get(i));
  } else {
    return collected(x);
  }
  return items as T[];
}

/** The rows of each label, in the order in which the labels first appear. One key is one label. */
export function rowsByLabel<T>(
  labels: ArrayLike<T>,
  keyOf: (label: T, row: number) => unknown,
): { label: T; rows: number[] }[] {
  const groups = new Map<unknown, { label: T; rows: number[] }>();
  for (let row = 0; row < labels.length; row++) {
    const key = keyOf(labels[row], row);
    const group = groups.get(key);
    if (group) group.rows.push(row);
    else groups.set(key, { label: labels[row], rows: [row] });
  }
  return [...groups.values()];
}
