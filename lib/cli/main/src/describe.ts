/** `ogive describe`: a line of figures for each numeric column, or for each of its groups. */
import type { Slot } from "@ogive/cli-catalog/calls";
import { Failure, UsageError } from "@ogive/cli-failure";
import { type Address, addressOf } from "@ogive/cli-table/address";
import { type Column, columnOf, everyColumn } from "@ogive/cli-table/column";
import { LabelReader } from "@ogive/cli-table/labels";
import { byFile, feed, openFilled } from "@ogive/cli-table/read";
import { nameOf, type Settings } from "@ogive/cli-table/source";
import { rowsByLabel } from "@ogive/core-data";
import { printable } from "@ogive/estimate-text";
import { ColumnScan } from "./column-scan.js";
import { readCommandLine } from "./flags.js";
import { formatJson } from "./format.js";
import { type Summary, summaryOf, summaryTable } from "./summary.js";

const BY: Slot = { name: "by", kinds: ["word"] };

/** Rows whose label is missing are a group too, so that none is lost. */
type Groups = { label: string | undefined; rows: number[] }[];

function summariesOf(column: Column, values: number[], groups?: Groups): Summary[] {
  const name = column.name || `column ${column.index + 1}`;
  if (!groups) return [summaryOf(name, values)];
  return groups.map(({ label = null, rows }) => ({
    ...summaryOf(
      name,
      rows.map((row) => values[row]),
    ),
    group: label,
  }));
}

async function describeFile(
  addresses: Address[],
  settings: Settings,
  by?: string,
): Promise<(Summary | Failure)[]> {
  const ofLabels = by === undefined ? [] : [{ path: addresses[0].path, selector: by }];
  const table = await openFilled([...addresses, ...ofLabels], settings);
  const labels = by === undefined ? undefined : new LabelReader(columnOf(table, by));
  const scans = addresses.flatMap(({ selector }) =>
    selector === undefined
      ? everyColumn(table)
          .filter(({ index }) => index !== labels?.column.index)
          .map((column) => new ColumnScan(column, false))
      : new ColumnScan(columnOf(table, selector), true),
  );
  await feed(table, labels ? [labels, ...scans] : scans);
  const groups = labels && rowsByLabel(labels.take(), (label) => label);
  const results = scans.flatMap((scan): (Summary | Failure)[] | Failure => {
    const found = scan.end();
    return Array.isArray(found) ? summariesOf(scan.column, found, groups) : (found ?? []);
  });
  return results.length > 0
    ? results
    : [new Failure(`${nameOf(table.source)} has no numeric column`)];
}

/** The columns that can be read are described before the faults of the others are reported. */
export async function* describe(words: string[]): AsyncGenerator<string> {
  const { positionals, flags, settings, isJson } = readCommandLine("describe", words, [BY]);
  const [addresses, other] = byFile(positionals.map(addressOf));
  if (!addresses || other) throw new UsageError("describe takes one FILE, or some of its columns");
  const results = await describeFile(addresses, settings, flags.get(BY));
  const faults = results.filter((result) => result instanceof Failure);
  const summaries = results.filter((result): result is Summary => !(result instanceof Failure));
  if (summaries.length > 0) {
    yield `${isJson ? printable(formatJson(summaries)) : summaryTable(summaries)}\n`;
  }
  if (faults.length > 0) throw new Failure(faults.map(({ message }) => message).join("\nogive: "));
}
