/** Reads whole columns, and leaves out what is missing. */
import { Failure } from "@ogive/cli-failure";
import { type Address, selectorsOf } from "./address.js";
import { type Column, columnOf, holdsLabels, titleOf } from "./column.js";
import { LabelReader } from "./labels.js";
import { LEDGER_ROWS } from "./ledger.js";
import { NumberReader } from "./numbers.js";
import { openTable, type Table } from "./open.js";
import type { Row } from "./rows.js";
import { counted, nameOf, note, type Settings } from "./source.js";

export type Value = number | string | undefined;

export interface Data {
  column: Column;
  /** One for each row. A missing number is NaN, and a missing label undefined. */
  values: Value[];
}

export interface Request extends Address {
  isLabels: boolean;
  /** The error if it holds text, in place of one about its first cell. */
  ifText?: string;
}

/** Opens a table that must have something in it. */
export async function openFilled(
  addresses: (Address & { isLabels?: boolean })[],
  settings: Settings,
): Promise<Table> {
  const isLabels = addresses.every((each) => each.isLabels && each.selector === undefined);
  const source = { ...settings, path: addresses[0].path, isLabels };
  const table = await openTable(source, selectorsOf(addresses));
  if (table.sample.length === 0) throw new Failure(`${nameOf(table.source)} is empty`);
  return table;
}

/** The addresses in each file, which is then read only once. */
export function byFile<T extends Address>(addresses: T[]): T[][] {
  const paths = new Set(addresses.map(({ path }) => path));
  return [...paths].map((path) => addresses.filter((address) => address.path === path));
}

/** Gives each row to each of the readers. */
export async function feed(table: Table, readers: { add(row: Row): void }[]): Promise<void> {
  for await (const rows of table.batches) {
    for (const row of rows) for (const reader of readers) reader.add(row);
  }
}

/** Reads the rest of a table, and gives the values of these columns. */
export async function readAll(
  table: Table,
  columns: { column: Column; isLabels: boolean }[],
): Promise<Data[]> {
  const readers = columns.map(({ column, isLabels }) =>
    isLabels ? new LabelReader(column) : new NumberReader(column),
  );
  await feed(table, readers);
  return readers.map((reader) => ({ column: reader.column, values: reader.take() }));
}

const isGap = (value: Value): boolean => value === undefined || Number.isNaN(value);

/** Warns of a last value that looks like a total, in a table too long for the ledger. */
export function checkLast({ column, values }: Data): void {
  if (values.length <= LEDGER_ROWS) return;
  let [count, sum, last] = [0, 0, 0];
  for (const value of values) {
    if (typeof value !== "number" || Number.isNaN(value)) continue;
    sum += last;
    last = value;
    if (value !== 0) count++;
  }
  if (count < 4 || column.table.source.keepTotals) return;
  if (!(Math.abs(sum - last) < 1e-9 * Math.abs(last))) return;
  note(
    `the last value of ${titleOf(column)}, ${last}, is the sum of the others, but is read as data`,
  );
}

/** The columns that are asked for, and no others, in the order of the requests. */
export async function readColumns(requests: Request[], settings: Settings): Promise<Data[]> {
  const results: Data[] = [];
  for (const group of byFile(requests)) {
    const table = await openFilled(group, settings);
    const columns = group.map(({ selector, isLabels }) => ({
      column: columnOf(table, selector),
      isLabels,
    }));
    const text = group.find(({ ifText }, i) => ifText && holdsLabels(columns[i].column));
    if (text) throw new Failure(text.ifText);
    const read = await readAll(table, columns);
    for (const [i, request] of group.entries()) results[requests.indexOf(request)] = read[i];
  }
  results.forEach(checkLast);
  return results;
}

/** The values of columns that go together, without each row in which one of them has a gap. */
export function withoutGaps(columns: Data[]): Value[][] {
  const [first] = columns;
  const odd = columns.find(({ values }) => values.length !== first.values.length);
  if (odd) {
    const [a, b] = [first, odd].map(
      ({ column, values }) => `${nameOf(column.table.source)} has ${counted(values.length, "row")}`,
    );
    throw new Failure(`the columns are paired row by row, but ${a} and ${b}`);
  }
  const isDropped = new Uint8Array(first.values.length);
  let cells = 0;
  for (const { values } of columns) {
    for (let i = 0; i < values.length; i++)
      if (isGap(values[i])) [isDropped[i], cells] = [1, cells + 1];
  }
  if (cells === 0) return columns.map(({ values }) => values);
  const kept = columns.map(({ values }) => values.filter((_, i) => !isDropped[i]));
  const titles = columns.map(({ column }) => titleOf(column)).join(", ");
  if (kept[0].length === 0) throw new Failure(`every row has a missing cell in ${titles}`);
  const rows = counted(isDropped.length - kept[0].length, "whole row");
  note(
    `left out ${counted(cells, "missing cell")} of ${titles}${columns.length > 1 ? `, with ${rows}` : ""}`,
  );
  return kept;
}
