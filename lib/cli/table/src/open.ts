/** Opens a table: reads its first lines, works out its layout, and leaves the rest to come. */
import { quoted } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";
import { bodyOf, type Shape } from "./body.js";
import { isNumber, readingsOf, soleMarkOf } from "./cell.js";
import { findTop } from "./header.js";
import { checkQuotes, type Row, rowsOf, typical } from "./rows.js";
import { SAMPLE, sampleOf, separatorOf } from "./separator.js";
import { type Mark, nameOf, type Source } from "./source.js";
import { bytesOf, countLines, linesOf, MAX_LINE } from "./text.js";

export interface Table {
  source: Source;
  /** Undefined for a single column. */
  separator: string | undefined;
  header: Row | undefined;
  width: number;
  /** The first rows of data. */
  sample: Row[];
  /** The decimal mark, if all those rows agree on one. */
  mark: Mark | undefined;
  /** All the rows of data, in batches as they arrive. */
  batches: AsyncIterable<Iterable<Row>>;
}

/** Enough lines to show the layout. Live input has enough once it has a number. */
async function headOf(source: Source, pieces: AsyncIterator<string>): Promise<string> {
  let [head, lines] = ["", 0];
  while (lines < SAMPLE && head.length < MAX_LINE) {
    const { value: piece, done } = await pieces.next();
    if (done) break;
    head += piece;
    lines += piece.match(/[^\s,;|"].*/g)?.length ?? 0;
    const hasNumber = (): boolean => piece.split(/[\n\t,;|"]/).some((x) => isNumber(x.trim()));
    if (source.isLive && countLines(head) > (source.header ?? 0) && hasNumber()) break;
  }
  return head;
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

async function* prepend<T>(first: T, rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield first;
  yield* rest;
}

function markOf(sample: Row[]): Mark | undefined {
  const marks = new Set<Mark>();
  for (const cell of sample.flatMap(({ cells }) => cells)) {
    const readings = readingsOf(cell);
    const mark = readings && soleMarkOf(readings);
    if (mark && cell.includes(mark)) marks.add(mark);
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

function shapeOf(start: number, header: Row | undefined, sample: Row[]): Shape {
  const width = header?.cells.length ?? typical(sample, ({ cells }) => cells.length);
  // Where the last column has gaps, a stray separator may push nothing but a gap past the end.
  const hasGaps = sample.some(({ cells }) => !cells[width - 1]);
  const longest = hasGaps ? sample[0].cells.length : Infinity;
  const named = (header ?? sample[0])?.cells.findLastIndex(Boolean) + 1;
  return { start, width: Math.max(width, 1), longest, named };
}

/**
 * @param selectors - the names and numbers of the columns that are wanted
 */
export async function openTable(
  source: Source,
  selectors: string[],
  bytes: AsyncIterable<Buffer> = bytesOf(source),
): Promise<Table> {
  const pieces = linesOf(source, bytes);
  const text = await headOf(source, pieces);
  const hint = /^"?sep=([\t;|,])"?[\t;|,]*(?=\n)/i.exec(text);
  const head = text.slice(hint?.[0].length);
  const separator = source.separator ?? hint?.[1] ?? separatorOf(head, source);
  const split = rowsOf(source, head, pieces, separator ?? ",");
  const rows = separator ? split : inOneColumn(split);
  const first: Row[] = (await rows.next()).value;
  const top = sampleOf(first);
  for (const row of top.slice(0, 1)) checkQuotes(source, row);
  const { start, header } = findTop(source, top, selectors);
  const sample = top.filter(({ line }) => line >= start);
  if (sample.length === 0 && head.length < MAX_LINE) {
    // The data may be inside an open quote, and reading on reports that.
    const { value: later = [] } = await rows.next();
    first.push(...later);
    if (header && later.length === 0) {
      throw new Failure(`${nameOf(source)} has no data below ${quoted(header.cells.join(" "))}`);
    }
  }
  const shape = shapeOf(start, header, sample);
  const batches = bodyOf(source, prepend(first, rows), shape);
  return { source, separator, header, width: shape.width, sample, mark: markOf(sample), batches };
}
