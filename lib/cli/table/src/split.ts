/** Splits lines of text into rows of cells. */
import Papa from "papaparse";
import type { Row } from "./rows.js";
import { failAt, type Source } from "./source.js";
import { countLines, MAX_LINE } from "./text.js";

/** The separator that stands for any run of spaces and tabs. */
export const SPACE = " ";

interface Split {
  /** The whole rows, which leaves out a last one that is still inside quotes. */
  data: string[][];
  /** The index of each row that has text after a closing quote. */
  malformed: number[];
  isOpen: boolean;
}

function splitStrictly(text: string, delimiter: string): Split {
  if (!text.includes(delimiter) && !text.includes('"')) {
    // A single column needs no parser, whose rows take several times the memory.
    const lines = text.split("\n").slice(0, -1);
    return { data: lines.map((line) => [line]), malformed: [], isOpen: false };
  }
  // `Papa.parse` wraps this in objects that carry each batch into the old heap, at twice the time.
  const parser = new Papa.Parser({ delimiter, newline: "\n", fastMode: false });
  const { data, errors }: Papa.ParseResult<string[]> = parser.parse(text, 0, false);
  // The last row is the empty text after the final line feed, or is still inside quotes.
  data.pop();
  const malformed = errors.map(({ row = 0 }) => row);
  return { data, malformed, isOpen: errors.at(-1)?.code === "MissingQuotes" };
}

/** A cell with its padding and what ends it. NumPy's `# ` stays with the first name. */
function cellPattern(separator: string): RegExp {
  const isSpaced = separator === SPACE;
  const [pad, stop] = isSpaced ? ["[ \t]*", " \t\n"] : ["[ \ufeff]*", `${separator}\n`];
  const inQuotes = '"([^"]*(?:""[^"]*)*)("|$)';
  const bare = isSpaced ? `(?:^|(?<=\n))#[ \t]+[^${stop}]+|[^${stop}]*` : `[^${stop}]*`;
  return new RegExp(`${pad}(?:${inQuotes})?(${bare})(${pad}\n|[${stop}]|$)`, "y");
}

function hasPaddedQuote(text: string, separator: string): boolean {
  if (!text.includes(' "') && !text.includes("\ufeff")) return false;
  return new RegExp(`(^|[\n${separator}])[ \ufeff]+"`).test(text);
}

/** For cells that spaces pad or separate. Papa Parse sees a quote only at a cell's very start. */
function splitPadded(text: string, separator: string): Split {
  const split: Split = { data: [], malformed: [], isOpen: false };
  const pattern = cellPattern(separator);
  let cells: string[] = [];
  while (pattern.lastIndex < text.length) {
    const [, inner, closing, bare, end] = pattern.exec(text) as RegExpExecArray;
    if (closing === "") return { ...split, isOpen: true };
    if (closing && bare.trim()) split.malformed.push(split.data.length);
    cells.push(closing ? inner.replaceAll('""', '"') : bare);
    if (end.endsWith("\n")) {
      split.data.push(cells);
      cells = [];
    }
  }
  return split;
}

interface Parsed {
  rows: Row[];
  /** The text of a last row that is still inside quotes. */
  rest: string;
  /** The line that follows `rows`. */
  line: number;
}

/** What Markdown puts around a table that was copied from a page. */
export const FENCE: RegExp = /^```\w*$/;

/** Parses whole lines, the first of which is number `first`. */
export function parse(text: string, separator: string, first: number): Parsed {
  const hasQuotes = text.includes('"');
  const isPadded = separator === SPACE || (hasQuotes && hasPaddedQuote(text, separator));
  const split = isPadded ? splitPadded : splitStrictly;
  const { data, malformed, isOpen } = split(text, separator);
  const hasBreaks = hasQuotes && countLines(text) > data.length;
  let line = first;
  const rows = data.map((cells): Row => {
    const row = { line: line++, cells };
    if (hasBreaks) for (const cell of cells) line += countLines(cell);
    for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
    return row;
  });
  if (text.includes("```")) {
    for (const { cells } of rows) if (cells.length === 1 && FENCE.test(cells[0])) cells[0] = "";
  }
  for (const index of malformed) if (rows[index]) rows[index].isMalformed = true;
  const unread = isOpen ? text.split("\n").slice(line - first) : [];
  return { rows, rest: unread.join("\n"), line };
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
