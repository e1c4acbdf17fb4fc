/** Reads text in which a separator parts the cells. */
import { quoted } from "@ogive/estimate-text";
import { firstOf } from "./bytes.js";
import { isNumber } from "./cell.js";
import { findTop } from "./header.js";
import { checkQuotes, type Grid, type Row, SAMPLE, sampleOf, uncommented } from "./rows.js";
import { mayBeOneNumber, separatorOf } from "./separator.js";
import { note, placeOf, type Source } from "./source.js";
import { rowsOf, SPACE } from "./split.js";
import { countLines, MAX_LINE } from "./text.js";

/** Enough lines to show the layout. Live input has enough once it has a number. */
async function headOf(source: Source, pieces: AsyncIterator<string>): Promise<string> {
  let [size, lines, filledLines] = [0, 0, 0];
  const first = await firstOf(pieces, (piece) => {
    size += piece.length;
    lines += countLines(piece);
    filledLines += piece.match(/[^\s,;|"].*/g)?.length ?? 0;
    if (filledLines >= SAMPLE || size >= MAX_LINE) return true;
    if (!source.isLive || lines <= (source.header ?? 0)) return false;
    const cells = piece.split(/[\n\t,;|"]/).map((cell) => cell.trim());
    return cells.some((cell) => isNumber(cell) || mostlyNumbers(cell.split(/ +/)));
  });
  return first.join("");
}

function mostlyNumbers(words: string[]): boolean {
  return words.filter(isNumber).length >= words.length / 2;
}

/** In a single column, the commas belong to the cell, but for those at its end. */
function rejoined(row: Row): Row {
  const { cells } = row;
  while (cells.length > 1 && cells.at(-1) === "") cells.pop();
  return cells.length === 1 ? row : { ...row, cells: [cells.join()], isRejoined: true };
}

async function* inOneColumn(batches: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  for await (const rows of batches) yield rows.map(rejoined);
}

/**
 * Whether each row starts with a name of its own that the header lacks, as R writes them. The
 * extra cell could also come from a separator inside a number, unless the names are in quotes.
 */
function hasRowNames(header: Row, rows: Row[], separator: string, head: string): boolean {
  const width = header.cells.length + 1;
  if (!rows.every(({ cells }) => cells.length === width && cells[0])) return false;
  if (!rows.some(({ cells }) => cells[width - 1])) return false;
  if (new Set(rows.map(({ cells }) => cells[0])).size < rows.length) return false;
  const lines = head.split("\n");
  if ([header, ...rows].every(({ line }) => lines[line - 1]?.startsWith('"'))) return true;
  const splitsAt = (i: number): boolean =>
    rows.every(({ cells }) => isNumber(cells[i] + separator + cells[i + 1]));
  return !header.cells.some((_, i) => splitsAt(i));
}

/** @param selectors - the names and numbers of the columns that are wanted */
export async function readDelimited(
  source: Source,
  selectors: string[],
  pieces: AsyncGenerator<string>,
): Promise<Grid> {
  const text = await headOf(source, pieces);
  const hint = /^"?sep=([\t;|,])"?[\t;|,]*(?=\n)/i.exec(text);
  const head = text.slice(hint?.[0].length);
  const separator = source.separator ?? hint?.[1] ?? separatorOf(head, source, selectors);
  const split = rowsOf(source, head, pieces, separator ?? ",");
  const rest = separator ? split : inOneColumn(split);
  const first: Row[] = (await rest.next()).value;
  const top = sampleOf(first);
  for (const row of uncommented(top).slice(0, 1)) checkQuotes(source, row);
  const { start, header } = findTop(source, top, selectors);
  const data = uncommented(top.filter(({ line }) => line >= start));
  // The data may be inside an open quote, and reading on reports that.
  if (!top.some(({ line }) => line >= start)) {
    for (const row of (await rest.next()).value ?? []) first.push(row);
  }
  if (separator && header && hasRowNames(header, data, separator, head)) {
    header.cells.unshift("");
    note(`${placeOf(source, header.line)} lacks a name, so column 1 is read as the rows' names`);
  } else if (separator === SPACE && !source.separator && data.every(mayBeOneNumber)) {
    const { line, cells } = data[0] ?? top[0];
    note(
      `${placeOf(source, line)}, ${quoted(cells.join(" "))}, is read as ${cells.length} cells. ` +
        "If it is one number, give --separator comma.",
    );
  }
  return { source, separator, start, header, first, rest };
}
