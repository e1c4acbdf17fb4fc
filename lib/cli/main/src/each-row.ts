/** Calls a function of numbers for each row of a table, as the rows arrive. */
import { quoted } from "@ogive/estimate-text";
import { checkCount, type Signature } from "@ogive/cli-catalog";
import { UsageError } from "@ogive/cli-failure";
import { readCommandLine } from "./flags.js";
import { formatLines } from "./format.js";
import { parseNumber } from "@ogive/cli-table/number";
import { type Address, addressOf, findAddress } from "@ogive/cli-table/address";
import { STDIN } from "@ogive/cli-table/source";
import { streamColumns } from "@ogive/cli-table/stream";

function argumentOf(name: string, word: string): number | Address {
  const found = parseNumber(word) ?? findAddress(word);
  if (found !== undefined) return found;
  if (/:|\.[a-z]{3}/i.test(word)) return addressOf(word);
  throw new UsageError(`${name} must be a number, not ${quoted(word)}`);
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
  const columns = given.flatMap((value, at) => (typeof value === "number" ? [] : { ...value, at }));
  if (columns.length === 0) return yield formatLines([f(...args)], isJson);
  if (columns.some((column) => column.path !== columns[0].path)) {
    throw new UsageError(`the columns for ${path} must be in one file`);
  }
  const named = columns.map((each) => ({ ...each, parameter: signature.parameters[each.at].name }));
  for await (const batch of streamColumns(named, settings)) {
    const answers = batch[0].map((_, row) => {
      for (let i = 0; i < columns.length; i++) args[columns[i].at] = batch[i][row];
      return f(...args);
    });
    yield formatLines(answers, isJson);
  }
}
