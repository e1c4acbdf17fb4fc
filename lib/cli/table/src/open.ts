/** Opens a table: reads its first rows, works out its layout, and leaves the rest to come. */
import { quoted } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";
import { bodyOf } from "./body.js";
import { bytesOf, firstOf, MAX_HELD, prepend, unpack } from "./bytes.js";
import { readingsOf, soleMarkOf } from "./cell.js";
import { readDelimited } from "./delimited.js";
import { isJson, readJson } from "./json.js";
import { type Grid, type Layout, type Row, sampleOf, typical, uncommented } from "./rows.js";
import { type Mark, nameOf, note, type Source } from "./source.js";
import { decode, linesOf, MAX_LINE } from "./text.js";

export interface Table extends Layout {
  /** All the rows of data, in batches as they arrive. */
  batches: AsyncIterable<Row[]>;
}

/** Reads a file in the format that its content shows. */
async function gridOf(
  source: Source,
  selectors: string[],
  bytes: AsyncGenerator<Buffer>,
): Promise<Grid> {
  const content = await unpack(source, bytes);
  if (Buffer.isBuffer(content)) {
    return (await import("./workbook.js")).readWorkbook(source, selectors, content);
  }
  const decoded = decode(source, content);
  const first = await firstOf(decoded, (text) => text !== "");
  const text = prepend(first, decoded);
  if (isJson(source, first.join(""))) {
    return readJson(source, selectors, linesOf(source, text, MAX_HELD));
  }
  if (source.sheet !== undefined)
    note(`${nameOf(source)} is text, so --sheet does not apply to it`);
  return readDelimited(source, selectors, linesOf(source, text, MAX_LINE));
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

/**
 * @param selectors - the names and numbers of the columns that are wanted
 */
export async function openTable(
  given: Source,
  selectors: string[],
  bytes: AsyncGenerator<Buffer> = bytesOf(given),
): Promise<Table> {
  const { first, rest, ...grid } = await gridOf(given, selectors, bytes);
  const { source, header, start } = grid;
  const sample = sampleOf(first, start);
  if (header && sample.length === 0) {
    throw new Failure(`${nameOf(source)} has no data below ${quoted(header.cells.join(" "))}`);
  }
  const width = header?.cells.length ?? typical(uncommented(sample), ({ cells }) => cells.length);
  const layout = { ...grid, width: Math.max(width, 1), sample, mark: markOf(sample) };
  return { ...layout, batches: bodyOf(layout, prepend([first], rest)) };
}
