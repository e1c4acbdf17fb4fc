/** Calls a function of numbers for each row of a table, as the rows arrive. */
import { quoted } from "@ogive/estimate-text";
import { checkCount, type Signature } from "@ogive/cli-catalog";
import { UsageError } from "@ogive/cli-failure";
import { readCommandLine } from "./flags.js";
import { format, formatJson } from "./format.js";
import { parseNumber } from "@ogive/cli-table/number";
import { type Address, addressOf, findAddress, selectorsOf } from "@ogive/cli-table/address";
import { isMissing } from "@ogive/cli-table/cell";
import { cellOf, columnOf } from "@ogive/cli-table/column";
import { NumberReader } from "@ogive/cli-table/numbers";
import { openTable, type Table } from "@ogive/cli-table/open";
import { counted, note, STDIN } from "@ogive/cli-table/source";

function argumentOf(name: string, word: string): number | Address {
  const found = parseNumber(word) ?? findAddress(word);
  if (found !== undefined) return found;
  if (/:|\.[a-z]{3}/i.test(word)) return addressOf(word);
  throw new UsageError(`${name} must be a number, not ${quoted(word)}`);
}

/** The readers' numbers, batch by batch, up to the first cell that is wrong. */
async function* batchesOf(table: Table, readers: NumberReader[]): AsyncGenerator<number[][]> {
  let missing = 0;
  for await (const rows of table.batches) {
    try {
      for (const row of rows) {
        const before = missing;
        for (const { column } of readers)
          if (isMissing(cellOf(column, row), table.source.na)) missing++;
        if (missing === before) for (const reader of readers) reader.add(row);
      }
    } finally {
      yield readers.map((reader) => reader.take());
    }
  }
  if (missing > 0)
    note(`left out ${counted(missing, "missing cell")}, and gave no answer for those rows`);
}

export async function* eachRow(
  path: string,
  signature: Signature,
  f: (...args: number[]) => unknown,
  words: string[],
): AsyncGenerator<string> {
  const { positionals, settings, isJson } = readCommandLine(path, words, []);
  checkCount(path, signature, positionals.length);
  if (positionals.filter((word) => word === STDIN).length > 1) {
    throw new UsageError(`only one argument may be ${STDIN}`);
  }
  const given = positionals.map((word, i) => argumentOf(signature.parameters[i].name, word));
  const args = given.map((value) => (typeof value === "number" ? value : NaN));
  const answer = (): string => `${(isJson ? formatJson : format)(f(...args))}\n`;
  const columns = given.flatMap((value, at) => (typeof value === "number" ? [] : { ...value, at }));
  if (columns.length === 0) return yield answer();
  if (columns.some((column) => column.path !== columns[0].path)) {
    throw new UsageError(`the columns for ${path} must be in one file`);
  }
  const source = { ...settings, path: columns[0].path, isLive: true };
  const table = await openTable(source, selectorsOf(columns));
  const readers = columns.map(
    ({ selector, at }) =>
      new NumberReader(columnOf(table, selector), signature.parameters[at].name),
  );
  for await (const batch of batchesOf(table, readers)) {
    let answers = "";
    // After a fault, earlier readers may hold part of a row, so the last one gives the count.
    for (let row = 0; row < batch[batch.length - 1].length; row++) {
      for (let i = 0; i < columns.length; i++) args[columns[i].at] = batch[i][row];
      answers += answer();
    }
    yield answers;
  }
}
