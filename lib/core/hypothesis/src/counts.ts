// Reads counts and tables of counts.
import {
  containerOf,
  type DataLike,
  flat,
  isNdArray,
  type NdArrayLike,
  readData,
  variableOf,
} from "@ogive/core-data";
import { isArray } from "@ogive/core-strided";
import { asCount } from "@ogive/core-domain/checks";
import type { Reading } from "./options.js";
import { checkLength } from "./sample.js";
import { totalOf } from "./sum.js";

/** What is read of an ndarray, such as stdlib's. */
export interface NdArray {
  shape: ArrayLike<number>;
  get(...indices: number[]): number;
}

/** Rows of counts. */
export type Table = readonly DataLike[] | NdArray | NdArrayLike;

/** An ndarray as nested arrays, and anything else as it is. */
export function unpacked(x: unknown): unknown {
  if (isNdArray(x)) {
    const view = readData("table", x);
    return containerOf(new Float64Array(flat(view)), view.shape, "plain");
  }
  const array = x as NdArray | undefined;
  if (typeof array?.get !== "function" || !isArray(array.shape)) return x;
  const partAt = (indices: number[]): unknown =>
    indices.length === array.shape.length
      ? array.get(...indices)
      : Array.from({ length: array.shape[indices.length] }, (_, i) => partAt([...indices, i]));
  return partAt([]);
}

/** A checked copy of at least `least` counts. */
export function countsOf(name: string, x: unknown, least: number): number[] {
  checkLength(name, x, least);
  return Array.from(x, (count, i) => asCount(`${name}[${i}]`, count));
}

/** A table of counts, with the sum of each row, of each column, and of all. */
export interface Margins {
  cells: number[][];
  rows: number[];
  columns: number[];
  total: number;
}

export function marginsOf(cells: number[][]): Margins {
  const rows = cells.map(totalOf);
  const columns = cells[0].map((_, j) => totalOf(cells.map((row) => row[j])));
  return { cells, rows, columns, total: totalOf(rows) };
}

/** Reads a table of at least 2 by 2. With `skipNaN`, a row that has a missing count is left out. */
export function tableOf(table: Table, { skipNaN }: Reading): Margins {
  const given = unpacked(table);
  if (!Array.isArray(given)) throw new TypeError("table must be an array of rows");
  const cells = Array.from(given).flatMap((row, i) => {
    const counts = variableOf(`table[${i}]`, row);
    return skipNaN && counts.includes(NaN) ? [] : [countsOf(`table[${i}]`, counts, 2)];
  });
  if (cells.length < 2) throw new RangeError(`table needs at least 2 rows, not ${cells.length}`);
  const odd = cells.find((row) => row.length !== cells[0].length);
  if (!odd) return marginsOf(cells);
  throw new RangeError(
    `the rows of table must have the same length, not ${cells[0].length} and ${odd.length}`,
  );
}

/** Throws unless a table has something in every row and column. */
export function checkOccupied(margins: Margins): Margins {
  for (const [line, sums] of Object.entries({ row: margins.rows, column: margins.columns })) {
    const empty = sums.indexOf(0);
    if (empty >= 0) throw new RangeError(`the ${line} of table at index ${empty} is all zeros`);
  }
  return margins;
}
