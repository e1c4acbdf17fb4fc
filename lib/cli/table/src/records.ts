/** Finds the rows in a JSON value, in the shapes that pandas, R and web services write. */
import { quoted } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";
import { folded } from "./cell.js";
import { nameOf, note, type Source } from "./source.js";

type Fields = Record<string, unknown>;

export const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;

export const isRecord = (value: unknown): value is Fields =>
  !isScalar(value) && !Array.isArray(value);

/** How far objects inside objects are opened. */
const MAX_DEPTH = 8;

/** An object's fields, with those of inner objects named as in `size.width`. */
export function fieldsOf(record: Fields, depth: number = 0): [string, unknown][] {
  const fields = Object.entries(record);
  if (depth === MAX_DEPTH || !fields.some(([, value]) => isRecord(value))) return fields;
  return fields.flatMap(([key, value]): [string, unknown][] =>
    isRecord(value)
      ? fieldsOf(value, depth + 1).map(([inner, field]) => [`${key}.${inner}`, field])
      : [[key, value]],
  );
}

/** The rows of columns that are lists, or objects with a key for each row. */
function transposed(columns: [string, unknown][]): Fields[] {
  const rows = new Map<string, Fields>();
  for (const [name, column] of columns) {
    for (const [key, value] of Object.entries(column as Fields)) {
      if (!rows.has(key)) rows.set(key, Object.create(null));
      (rows.get(key) as Fields)[name] = value;
    }
  }
  return [...rows.values()];
}

/** Whether the outer keys of an object of objects name rows, and not columns as pandas has them. */
function isByRow(outer: Fields, selectors: string[]): boolean {
  const [first] = Object.values(outer) as Fields[];
  const isNamed = (keys: string[]): boolean =>
    keys.some((key) => selectors.some((selector) => folded(selector) === folded(key)));
  const [keys, innerKeys] = [Object.keys(outer), fieldsOf(first).map(([key]) => key)];
  const isIndex = (each: string[]): boolean => each.every((key) => /^\d+$/.test(key));
  if (isIndex(keys) !== isIndex(innerKeys)) return isIndex(keys);
  if (isNamed(keys) !== isNamed(innerKeys)) return isNamed(innerKeys);
  // A column's cells have one type.
  return (
    new Set(Object.values(first).flatMap((cell) => (cell === null ? [] : typeof cell))).size > 1
  );
}

/** The values that stand for rows: objects, lists or plain values. */
export function itemsOf(source: Source, value: unknown, selectors: string[]): unknown[] {
  if (!isRecord(value)) return Array.isArray(value) ? value : [value];
  const { columns, data } = value;
  if (Array.isArray(data) && data.every(Array.isArray) && Array.isArray(columns)) {
    return data.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));
  }
  const isWanted = ([key, field]: [string, unknown]): boolean =>
    isScalar(field) && selectors.includes(key);
  const lists = fieldsOf(value).filter(([, field]) => Array.isArray(field));
  const tables = lists.filter(([, list]) => !(list as unknown[]).every(isScalar));
  if (tables.length === 0) {
    if (lists.length > 0) return fieldsOf(value).some(isWanted) ? [value] : transposed(lists);
    const inner = Object.values(value);
    if (inner.length === 0 || !inner.every(isRecord)) return [value];
    return isByRow(value, selectors) ? inner : transposed(Object.entries(value));
  }
  const [name, rows] = tables.find(([key]) => key === (source.sheet ?? "data")) ?? tables[0];
  if (name !== source.sheet && (tables.length > 1 || source.sheet !== undefined)) {
    const lead = `${nameOf(source)} has the lists ${tables.map(([key]) => quoted(key)).join(", ")}`;
    if (source.sheet !== undefined) throw new Failure(`${lead}, but no ${quoted(source.sheet)}`);
    note(`${lead}, and ${quoted(name)} is read. For another, give --sheet NAME.`);
  }
  return rows as unknown[];
}
