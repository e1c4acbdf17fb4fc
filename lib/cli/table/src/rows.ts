/** Rows of cells, whatever format they came from. */
import { failAt, type Mark, type Source } from "./source.js";

export interface Row {
  /** Where it starts, counted from 1. */
  line: number;
  /** Without the white space around them. */
  cells: string[];
  /** Whether text follows a closing quote, which leaves the cells in doubt. */
  isMalformed?: boolean;
  /** Whether its one cell has commas outside quotes, which may have been meant as separators. */
  isRejoined?: boolean;
}

export interface Top {
  /** The first line that may hold data. */
  start: number;
  header?: Row;
}

interface Form extends Top {
  source: Source;
  /** Undefined for text with separators. */
  format?: "json" | "workbook";
  /** Undefined for a single column of text. Cells that come apart count as parted by commas. */
  separator: string | undefined;
}

/** What the reader of a format gives: all rows, with any titles and the header. */
export interface Grid extends Form {
  first: Row[];
  rest: AsyncGenerator<Row[]>;
}

export interface Layout extends Form {
  width: number;
  /** The first rows below the header. */
  sample: Row[];
  /** The decimal mark, if all those rows agree on one. */
  mark: Mark | undefined;
}

/** How many rows show a table's layout. */
export const SAMPLE = 200;

/** The first rows that hold something, from line `start` on. */
export function sampleOf(rows: Row[], start: number = 0): Row[] {
  const sample: Row[] = [];
  for (const row of rows) {
    if (row.line >= start && filled(row) > 0 && sample.push(row) === SAMPLE) break;
  }
  return sample;
}

/** Whether a row starts as a comment does. A spreadsheet's errors, such as #N/A, are cells. */
export function isComment({ cells }: Row): boolean {
  const first = cells[0] ?? "";
  if (first[0] === "#") return !/^#(N\/A|[A-Z/0]+[!?])$/.test(first);
  return first[0] === "/" && first[1] === "/";
}

/** The rows that are not comments, or all if they all look like them. */
export function uncommented(rows: Row[]): Row[] {
  return rows.every(isComment) ? rows : rows.filter((row) => !isComment(row));
}

export function checkQuotes(source: Source, { line, isMalformed }: Row): void {
  if (isMalformed) failAt(source, line, 'has a stray quote. Inside quotes, write it as "".');
}

/** The number of cells that hold something. */
export function filled({ cells }: Row): number {
  return cells.reduce((count, cell) => count + Number(cell !== ""), 0);
}

/** The first cell that holds something. */
export function firstCell({ cells }: Row): string {
  return cells[0] || (cells.find(Boolean) ?? "");
}

/** The median of a measure over the later half of the rows, which leaves out any titles. */
export function typical(rows: Row[], measure: (row: Row) => number): number {
  const measures = rows.slice(rows.length >> 1).map(measure);
  return measures.sort((a, b) => a - b)[measures.length >> 1] ?? 0;
}
