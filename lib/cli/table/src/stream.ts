/** Reads columns of numbers as their rows arrive. */
import { type Address, selectorsOf } from "./address.js";
import { isAbsent } from "./cell.js";
import { cellOf, columnOf } from "./column.js";
import { NumberReader } from "./numbers.js";
import { openTable } from "./open.js";
import { counted, note, type Settings } from "./source.js";

export interface Streamed extends Address {
  /** What a message calls the column if it has no name. */
  parameter?: string;
}

/**
 * For each batch of rows, the numbers of each column, up to the first cell that is wrong. `nan`
 * is a number.
 *
 * @param columns - all in one file
 * @param gaps - whether a row with a missing cell is left out, or kept with NaN
 */
export async function* streamColumns(
  columns: Streamed[],
  settings: Settings,
  gaps: "drop" | "keep" = "drop",
): AsyncGenerator<number[][]> {
  const source = { ...settings, path: columns[0].path, isLive: true };
  const table = await openTable(source, selectorsOf(columns));
  const readers = columns.map(
    ({ selector, parameter }) => new NumberReader(columnOf(table, selector), parameter),
  );
  let missing = 0;
  for await (const rows of table.batches) {
    try {
      for (const row of rows) {
        const before = missing;
        for (const { column } of readers) if (isAbsent(cellOf(column, row), source.na)) missing++;
        if (missing === before || gaps === "keep") for (const reader of readers) reader.add(row);
      }
    } finally {
      // After a fault, earlier readers may hold part of a row, so the last one gives the count.
      const batch = readers.map((reader) => reader.take());
      for (const values of batch) values.length = batch[batch.length - 1].length;
      yield batch;
    }
  }
  if (missing === 0) return;
  const cells = counted(missing, "missing cell");
  if (gaps === "keep") note(`kept the place of ${cells}. --skip-nan says whether they give NaN.`);
  else note(`left out ${cells}, and gave no answer for those rows`);
}
