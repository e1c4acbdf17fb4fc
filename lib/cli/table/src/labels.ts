/** Reads a column of labels, such as the group of each row. */
import { quoted } from "@ogive/estimate-text";
import { parseNumber } from "./number.js";
import { folded, isMissing, tidied } from "./cell.js";
import { type Column, cellOf } from "./column.js";
import type { Row } from "./rows.js";
import { note, placeOf } from "./source.js";

/** What two spellings of one label would have in common. */
function gistOf(label: string): string {
  return String(parseNumber(label) ?? folded(label).replace(/\.$/, ""));
}

export class LabelReader {
  private readonly values: (string | undefined)[] = [];
  /** Equal cells share one string. */
  private readonly byCell = new Map<string, string>();
  private readonly byGist = new Map<string, string>();
  private hasTold = false;

  constructor(readonly column: Column) {}

  /** Takes the row's label, or undefined if it is missing. */
  add(row: Row): void {
    const cell = cellOf(this.column, row);
    const isAbsent = isMissing(cell, this.column.table.source.na);
    this.values.push(isAbsent ? undefined : (this.byCell.get(cell) ?? this.learn(cell, row)));
  }

  take(): (string | undefined)[] {
    return this.values;
  }

  /** Labels that look alike stay apart, as the genotypes AA and Aa must, but the user is told. */
  private learn(cell: string, { line }: Row): string {
    const label = tidied(cell);
    const twin = this.byGist.get(gistOf(label)) ?? label;
    if (twin !== label && !this.hasTold) {
      const place = placeOf(this.column.table.source, line, this.column.index);
      note(`${place}: ${quoted(label)} and ${quoted(twin)} are read as different labels`);
      this.hasTold = true;
    }
    this.byGist.set(gistOf(label), twin);
    this.byCell.set(cell, label);
    return label;
  }
}
