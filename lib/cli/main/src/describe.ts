/** `ogive describe`: a line of figures for each numeric column. */
import { printable } from "@ogive/estimate-text";
import { Failure, UsageError } from "@ogive/cli-failure";
import { readCommandLine } from "./flags.js";
import { formatJson } from "./format.js";
import { type Summary, summaryOf, summaryTable } from "./summary.js";
import { type Address, addressOf } from "@ogive/cli-table/address";
import { isMissing, isNumber } from "@ogive/cli-table/cell";
import { type Column, columnOf, everyColumn, titleOf } from "@ogive/cli-table/column";
import { NumberReader } from "@ogive/cli-table/numbers";
import { byFile, checkLast, feed, openFilled } from "@ogive/cli-table/read";
import type { Row } from "@ogive/cli-table/rows";
import { nameOf, note, type Settings } from "@ogive/cli-table/source";

/** With more different texts than this, a column holds codes, not mistyped numbers. */
const MAX_TYPOS = 3;

/** A number with something after it, such as 12 mg. */
const MEASURE = /^([^\p{L}\d]{0,2}|\p{Lu}{3} |\p{Lu}\$ ?)\d[\d.,]*\D{0,8}$/u;

/** Reads a column that may turn out not to be numeric. */
class Survey {
  private reader: NumberReader | undefined;
  private fault: Failure | undefined;
  private numbers = 0;
  private texts = 0;
  private readonly typos = new Set<string>();

  constructor(
    readonly column: Column,
    private readonly isWanted: boolean,
  ) {
    this.reader = new NumberReader(column);
  }

  add(row: Row): void {
    const cell = row.cells[this.column.index] ?? "";
    if (this.reader) this.attempt(() => this.reader?.add(row));
    if (isMissing(cell, this.column.table.source.na)) return;
    if (this.reader || isNumber(cell)) this.numbers++;
    else this.addText(cell);
  }

  /** The summary, or the fault of a numeric column, or nothing for any other. */
  end(): Summary | Failure | undefined {
    const { column } = this;
    const values = this.attempt(() => this.reader?.take());
    if (values) {
      checkLast({ column, values });
      const name = column.name || `column ${column.index + 1}`;
      return this.numbers > 0 || this.isWanted ? summaryOf(name, values) : undefined;
    }
    const isNumeric = this.numbers >= this.texts && this.typos.size <= MAX_TYPOS;
    if (this.isWanted || isNumeric) return this.fault;
    const isClose = this.numbers > 0 || [...this.typos].every((cell) => MEASURE.test(cell));
    if (isClose) note(`left out ${titleOf(column)} as text: ${this.fault?.message}`);
    return undefined;
  }

  private addText(cell: string): void {
    this.texts++;
    if (this.typos.size <= MAX_TYPOS) this.typos.add(cell);
  }

  private attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      [this.fault, this.reader] = [error, undefined];
      return undefined;
    }
  }
}

async function surveyFile(
  addresses: Address[],
  settings: Settings,
): Promise<(Summary | Failure)[]> {
  const table = await openFilled(addresses, settings);
  const surveys = addresses.flatMap(({ selector }) =>
    selector === undefined
      ? everyColumn(table).map((column) => new Survey(column, false))
      : new Survey(columnOf(table, selector), true),
  );
  await feed(table, surveys);
  const results = surveys.flatMap((survey) => survey.end() ?? []);
  return results.length > 0
    ? results
    : [new Failure(`${nameOf(table.source)} has no numeric column`)];
}

/** The columns that can be read are described before the faults of the others are reported. */
export async function* describe(words: string[]): AsyncGenerator<string> {
  const { positionals, settings, isJson } = readCommandLine("describe", words, []);
  const [addresses, other] = byFile(positionals.map(addressOf));
  if (!addresses || other) throw new UsageError("describe takes one FILE, or some of its columns");
  const results = await surveyFile(addresses, settings);
  const faults = results.filter((result) => result instanceof Failure);
  const summaries = results.filter((result): result is Summary => !(result instanceof Failure));
  if (summaries.length > 0) {
    yield `${isJson ? printable(formatJson(summaries)) : summaryTable(summaries)}\n`;
  }
  if (faults.length > 0) throw new Failure(faults.map(({ message }) => message).join("\nogive: "));
}
