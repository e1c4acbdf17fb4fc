/** Reads all of a table, and gives each column the type of its cells. */
import { Failure } from "@ogive/cli-failure";
import { isMissing, isNumber } from "./cell.js";
import { type Column, titleOf, usedColumns } from "./column.js";
import { NumberReader } from "./numbers.js";
import { feed, openFilled } from "./read.js";
import type { Row } from "./rows.js";
import { note, type Settings } from "./source.js";

export interface TypedColumn {
  /** No two are alike: a third column with no name is `column3`, and a second `x` there `x_column3`. */
  name: string;
  /** One for each row, all of one type, and undefined where a cell is missing. */
  values: (number | string | boolean | undefined)[];
}

/** A code such as 007, which would lose its zeros as a number. */
const PADDED = /^0\d+$/;

function numbersIn(column: Column, rows: Row[]): TypedColumn["values"] | Failure {
  const reader = new NumberReader(column);
  try {
    for (const row of rows) reader.add(row);
    return reader.take().map((x) => (Number.isNaN(x) ? undefined : x));
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

function valuesIn(column: Column, rows: Row[]): TypedColumn["values"] {
  const texts = rows.map(({ cells }) => {
    const cell = cells[column.index] ?? "";
    return isMissing(cell, column.table.source.na) ? undefined : cell;
  });
  const present = texts.filter((text) => text !== undefined);
  if (present.every((text) => /^(true|false)$/i.test(text))) {
    return texts.map((text) => text && /^t/i.test(text));
  }
  if (present.some((text) => PADDED.test(text))) return texts;
  const numbers = numbersIn(column, rows);
  if (!(numbers instanceof Failure)) return numbers;
  if (present.filter(isNumber).length >= present.length / 2) {
    note(`${titleOf(column)} is read as text: ${numbers.message}`);
  }
  return texts;
}

/** Every column of a file, as numbers, booleans or text. It throws a `Failure` for a bad file. */
export async function readTable(
  path: string,
  settings: Settings = {},
  maxCells: number = Infinity,
): Promise<TypedColumn[]> {
  const table = await openFilled([{ path }], settings);
  const rows: Row[] = [];
  function add(row: Row): void {
    if (rows.push(row) * table.width > maxCells)
      throw new Failure(`${path} is past the limit of ${maxCells.toLocaleString("en-US")} cells`);
  }
  await feed(table, [{ add }]);
  const taken = new Set([""]);
  return usedColumns(table).map((column) => {
    let { name } = column;
    while (taken.has(name)) name += `${name && "_"}column${column.index + 1}`;
    taken.add(name);
    return { name, values: valuesIn(column, rows) };
  });
}
