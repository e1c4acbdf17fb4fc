/** Reads a table of counts, or makes one by counting the rows of two columns of labels. */
import { quoted } from "@ogive/estimate-text";
import { Failure, UsageError } from "@ogive/cli-failure";
import type { Address } from "./address.js";
import { isTotal } from "./body.js";
import { isText } from "./cell.js";
import { type Column, columnOf, titleOf, usedColumns } from "./column.js";
import type { Table } from "./open.js";
import { byFile, type Data, openFilled, readAll, withoutGaps } from "./read.js";
import { nameOf, note, type Settings } from "./source.js";

/** The most cells that a tally may have. */
const MAX_CELLS = 1e6;

const cellsIn = ({ table, index }: Column): string[] =>
  table.sample.map(({ cells }) => cells[index] ?? "");

/** Whether most of a column's first cells are text. */
function holdsLabels(column: Column): boolean {
  const cells = cellsIn(column);
  return cells.filter(isText).length > cells.length / 2;
}

/** A whole table's columns of counts: all but the labels of its rows, and their totals. */
function countColumns(table: Table, used: Column[]): Column[] {
  const isIndex = (column: Column): boolean =>
    holdsLabels(column) || (table.header !== undefined && !column.name);
  const start = used.findIndex((column) => !isIndex(column));
  const counts = start < 0 ? [] : used.slice(start);
  return counts.filter(({ name }) => table.source.keepTotals || !isTotal(name));
}

function read(table: Table, columns: Column[], isLabels: boolean): Promise<Data[]> {
  return readAll(
    table,
    columns.map((column) => ({ column, isLabels })),
  );
}

const listed = (titles: string[]): string =>
  titles.length > 10 ? `${titles.slice(0, 10).join(", ")}, …` : titles.join(", ");

/** Counts the rows with each pair of labels. The labels are in sorted order, as R has them. */
function tally(data: Data[]): number[][] {
  const labels = withoutGaps(data) as string[][];
  const [rows, columns] = labels.map((each) => [...new Set(each)].sort());
  const unique = [rows, columns].findIndex(({ length }) => length === labels[0].length);
  if (unique >= 0 || rows.length * columns.length > MAX_CELLS) {
    const title = titleOf(data[Number(columns.length > rows.length)].column);
    throw new Failure(`${title} has too many different labels to count the rows of each`);
  }
  const [rowAt, columnAt] = [rows, columns].map((each) =>
    Object.fromEntries(each.map((label, i) => [label, i])),
  );
  const counts = rows.map(() => columns.map(() => 0));
  for (const [i, label] of labels[0].entries()) counts[rowAt[label]][columnAt[labels[1][i]]]++;
  note(`counted a table of ${listed(rows.map(quoted))} by ${listed(columns.map(quoted))}`);
  return counts;
}

/** Whether the last of 3 or more lines is the sum of the others. */
function endsInTotals(lines: number[][]): boolean {
  const others = lines.slice(0, -1);
  const isSum = (total: number, i: number): boolean =>
    total === others.reduce((sum, line) => sum + line[i], 0);
  return others.length > 1 && lines[others.length].every(isSum);
}

function asCounts(data: Data[], isStated: boolean): number[][] {
  const columns = withoutGaps(data) as number[][];
  const rows = columns[0].map((_, i) => columns.map((values) => values[i]));
  const titles = listed(data.map(({ column }) => titleOf(column)));
  const isRepetitive = (values: number[]): boolean => new Set(values).size <= values.length / 3;
  if (!isStated && columns.length === 2 && rows.length >= 6 && columns.every(isRepetitive)) {
    throw new Failure(`${titles} may hold codes or counts. Give --tally for codes, or --no-tally.`);
  }
  if (!data[0].column.table.source.keepTotals && [rows, columns].some(endsInTotals)) {
    const line = endsInTotals(columns) ? "column" : "row";
    throw new Failure(
      `the last ${line} of ${titles} is the sum of the others. Take it out, or give --keep-totals.`,
    );
  }
  note(`read ${rows.length} rows of counts from ${titles}`);
  return rows;
}

/**
 * @param addresses - a whole file, or some of its columns
 * @param isTally - whether the columns hold labels, if the user has said
 */
export async function readCounts(
  addresses: Address[],
  settings: Settings,
  isTally: boolean | undefined,
): Promise<number[][]> {
  if (byFile(addresses).length > 1) throw new UsageError("a table's columns must be in one file");
  const table = await openFilled(addresses, settings);
  const isWhole = addresses.length === 1 && addresses[0].selector === undefined;
  const given = isWhole
    ? usedColumns(table)
    : addresses.map(({ selector }) => columnOf(table, selector));
  if (isTally ?? (given.length === 2 && given.some(holdsLabels))) {
    if (given.length !== 2) throw new UsageError(`--tally takes 2 columns, not ${given.length}`);
    return tally(await read(table, given, true));
  }
  const columns = isWhole ? countColumns(table, given) : given;
  if (columns.length >= 2) return asCounts(await read(table, columns, false), isTally === false);
  throw new Failure(
    `give at least 2 columns of counts from ${nameOf(table.source)}, or 2 of labels`,
  );
}
