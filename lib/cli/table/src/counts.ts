/** Reads a table of counts, or makes one by counting the rows of two columns of labels. */
import { quoted } from "@ogive/estimate-text";
import { Failure, UsageError } from "@ogive/cli-failure";
import type { Address } from "./address.js";
import { type Column, columnOf, holdsLabels, titleOf, usedColumns } from "./column.js";
import type { Table } from "./open.js";
import { byFile, type Data, openFilled, readAll, withoutGaps } from "./read.js";
import { nameOf, note, type Settings } from "./source.js";
import { isTotal } from "./wording.js";

/** The most cells that a tally may have. */
const MAX_CELLS = 1e6;

/** A whole table's columns of counts: all but the labels of its rows, and their totals. */
function countColumns(table: Table, used: Column[]): Column[] {
  const isIndex = (column: Column): boolean =>
    holdsLabels(column) || (table.header !== undefined && !column.name);
  const start = used.findIndex((column) => !isIndex(column));
  const counts = start < 0 ? [] : used.slice(start);
  return counts.filter(({ name }) => table.source.keepTotals || !isTotal(name));
}

function read(table: Table, labels: Column[], numbers: Column[]): Promise<Data[]> {
  return readAll(
    table,
    [...labels, ...numbers].map((column, i) => ({ column, isLabels: i < labels.length })),
  );
}

const listed = (titles: string[]): string =>
  titles.length > 10 ? `${titles.slice(0, 10).join(", ")}, …` : titles.join(", ");

/** A table that is already counted has each pair of labels once, and its counts beside them. */
function checkUncounted(counts: number[][], data: Data[]): void {
  const { table } = data[0].column;
  const isLabel = ({ index }: Column): boolean => data.some(({ column }) => column.index === index);
  const other = usedColumns(table).findLast((each) => !isLabel(each) && !holdsLabels(each));
  if (!other || counts.flat().some((count) => count > 1)) return;
  const flag = `--weights ${table.source.path}:${other.name || other.index + 1}`;
  note(`no two rows have the same labels. If ${titleOf(other)} holds their counts, give ${flag}`);
}

/**
 * Counts the rows with each pair of labels, or adds up their weights in a third column. The labels
 * are in sorted order, as R has them.
 */
function tally(data: Data[]): number[][] {
  const kept = withoutGaps(data);
  const [labels, weights] = [kept.slice(0, 2) as string[][], kept.at(2) as number[] | undefined];
  const wrong = weights?.find((weight) => !(weight >= 0 && weight < Infinity));
  if (wrong !== undefined) {
    throw new Failure(`${titleOf(data[2].column)} must hold counts, not ${wrong}`);
  }
  const [rows, columns] = labels.map((each) => [...new Set(each)].sort());
  const isUnique = !weights && [rows, columns].some(({ length }) => length === labels[0].length);
  if (isUnique || rows.length * columns.length > MAX_CELLS) {
    const title = titleOf(data[Number(columns.length > rows.length)].column);
    throw new Failure(`${title} has too many different labels to count the rows of each`);
  }
  const [rowAt, columnAt] = [rows, columns].map((each) =>
    Object.fromEntries(each.map((label, i) => [label, i])),
  );
  const counts = rows.map(() => columns.map(() => 0));
  for (const [i, label] of labels[0].entries()) {
    counts[rowAt[label]][columnAt[labels[1][i]]] += weights?.[i] ?? 1;
  }
  if (!weights) checkUncounted(counts, data);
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
 * @param weights - the column that says how often each row's labels occur
 */
export async function readCounts(
  addresses: Address[],
  settings: Settings,
  isTally: boolean | undefined,
  weights?: Address,
): Promise<number[][]> {
  const all = weights ? [...addresses, weights] : addresses;
  if (byFile(all).length > 1) throw new UsageError("a table's columns must be in one file");
  if (weights && isTally === false) throw new UsageError("--weights does not go with --no-tally");
  const table = await openFilled(all, settings);
  const counts = weights ? [columnOf(table, weights.selector)] : [];
  const isWhole = addresses.length === 1 && addresses[0].selector === undefined;
  const isBeside = ({ index, name }: Column): boolean =>
    counts.every((column) => column.index !== index && (name || !table.header));
  const given = isWhole
    ? usedColumns(table).filter(isBeside)
    : addresses.map(({ selector }) => columnOf(table, selector));
  if (weights || (isTally ?? (given.length === 2 && given.some(holdsLabels)))) {
    if (given.length === 2) return tally(await read(table, given, counts));
    const flag = weights ? "--weights" : "--tally";
    throw new UsageError(`${flag} takes 2 columns of labels, not ${given.length}`);
  }
  const columns = isWhole ? countColumns(table, given) : given;
  if (columns.length >= 2) return asCounts(await read(table, [], columns), isTally === false);
  throw new Failure(
    `give at least 2 columns of counts from ${nameOf(table.source)}, or 2 of labels, with --weights if a third has their counts`,
  );
}
