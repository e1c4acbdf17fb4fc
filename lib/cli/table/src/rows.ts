/** Splits lines of text into rows of cells. */
import Papa from "papaparse";
import { failAt, type Source } from "./source.js";
import { MAX_LINE } from "./text.js";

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

interface Parsed {
  rows: Row[];
  /** The text of a last row that is still inside quotes. */
  rest: string;
  /** The line that follows `rows`. */
  line: number;
}

/** What Markdown puts around a table that was copied from a page. */
const FENCE = /^```\w*$/gm;

/** Parses whole lines, the first of which is number `first`. */
export function parse(lines: string, separator: string, first: number): Parsed {
  // The parser sees a quote only at the very start of a cell.
  const spaced = new RegExp(`(^|[${separator}]) +"`, "gm");
  const text = lines.replace(spaced, '$1"').replace(FENCE, "");
  // Its "fast mode", for text with no quotes, is the slower one.
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    fastMode: false,
  });
  const hasQuotes = text.includes('"');
  let line = first;
  // The last row is the empty text after the final line feed, or is still inside quotes.
  const rows = data.slice(0, -1).map((cells): Row => {
    const row = { line: line++, cells };
    for (let i = 0; i < cells.length; i++) {
      if (hasQuotes && cells[i].includes("\n")) line += cells[i].split("\n").length - 1;
      cells[i] = cells[i].trim();
    }
    return row;
  });
  for (const { row = 0 } of errors) if (rows[row]) rows[row].isMalformed = true;
  const isOpen = errors.at(-1)?.code === "MissingQuotes";
  return {
    rows,
    rest: isOpen
      ? text
          .split("\n")
          .slice(line - first)
          .join("\n")
      : "",
    line,
  };
}

/** The rows of `head` and then of the `pieces` that follow it, in batches. */
export async function* rowsOf(
  source: Source,
  head: string,
  pieces: AsyncIterable<string>,
  separator: string,
): AsyncGenerator<Row[]> {
  let parsed = parse(head, separator, 1);
  yield parsed.rows;
  for await (const piece of pieces) {
    if (parsed.rest.length > MAX_LINE) break;
    parsed = parse(parsed.rest + piece, separator, parsed.line);
    yield parsed.rows;
  }
  if (parsed.rest) failAt(source, parsed.line, "has a quote that is never closed");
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
  return cells.find(Boolean) ?? "";
}

/** The median of a measure over the later half of the rows, which leaves out any titles. */
export function typical(rows: Row[], measure: (row: Row) => number): number {
  const measures = rows.slice(rows.length >> 1).map(measure);
  return measures.sort((a, b) => a - b)[measures.length >> 1] ?? 0;
}
