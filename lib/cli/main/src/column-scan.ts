import { Failure } from "@ogive/cli-failure";
import { isMissing, isNumber } from "@ogive/cli-table/cell";
import { type Column, titleOf } from "@ogive/cli-table/column";
import { NumberReader } from "@ogive/cli-table/numbers";
import { checkLast } from "@ogive/cli-table/read";
import type { Row } from "@ogive/cli-table/rows";
import { note } from "@ogive/cli-table/source";

/** With more different texts than this, a column holds codes, not mistyped numbers. */
const MAX_TYPOS = 3;

/** A number with something after it, such as 12 mg. */
const MEASURE = /^([^\p{L}\d]{0,2}|\p{Lu}{3} |\p{Lu}\$ ?)\d[\d.,]*\D{0,8}$/u;

/** Reads a column that may turn out not to be numeric. */
export class ColumnScan {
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

  /** The values, or the fault of a numeric column, or nothing for any other. */
  end(): number[] | Failure | undefined {
    const { column } = this;
    const values = this.attempt(() => this.reader?.take());
    if (values) {
      checkLast({ column, values });
      return this.numbers > 0 || this.isWanted ? values : undefined;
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
