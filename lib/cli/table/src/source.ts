/** Where a table comes from, how to read it, and how messages name it. */
import { printable } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";

/** The path that stands for standard input. */
export const STDIN = "-";

export type Mark = "." | ",";

/** Some rows: those in ranges of lines, or those with a cell that is `label`. */
export interface Selection {
  lines: [from: number, to: number][];
  label?: string;
}

/** What the user has stated, in place of what the reader would work out. */
export interface Settings {
  separator?: string;
  decimal?: Mark;
  /** The header's line, or 0 for none. */
  header?: number;
  /** Another spelling of a missing value. */
  na?: string;
  keepTotals?: boolean;
  /** Rows that are data, whatever they look like. */
  keep?: Selection;
  /** Rows that are not. */
  drop?: Selection;
  /** A workbook's sheet, by its name or number, or the key of a list in JSON. */
  sheet?: string;
  /** Whether rows are answered as they arrive, so that nothing may wait for later ones. */
  isLive?: boolean;
}

export interface Source extends Settings {
  path: string;
  /** What its rows are counted in, if not lines. */
  unit?: "row" | "record";
  /** Whether it is wanted as one column of labels, in which spaces separate nothing. */
  isLabels?: boolean;
}

export function nameOf({ path }: Source): string {
  return path === STDIN ? "standard input" : path;
}

/** A place for a message, such as `trial.csv, line 3, column 2`. */
export function placeOf({ path, unit }: Source, line: number, column?: number): string {
  const file = path === STDIN ? "" : `${path}, `;
  return `${file}${unit ?? "line"} ${line}${column === undefined ? "" : `, column ${column + 1}`}`;
}

export function failAt(source: Source, line: number, message: string): never {
  throw new Failure(`${placeOf(source, line)} ${message}`);
}

/** Tells the user of a choice that the reader made. */
export function note(message: string): void {
  console.error(printable(`ogive: ${message}`));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
